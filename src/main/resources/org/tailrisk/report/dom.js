// Builds elements. Text only ever becomes a text node, so no name can become markup.

import { whole } from './format.js';

/** The tag may have classes, as in 'p.note'. Children that are null or false are left out. */
export function el(tag, properties, ...children) {
  const [name, ...classes] = tag.split('.');
  const element = Object.assign(document.createElement(name), properties);
  element.classList.add(...classes);
  element.append(...children.flat(Infinity).filter(child => child != null && child !== false));
  return element;
}

export const note = (...children) => el('p.note', {}, ...children);
export const caution = (...children) => el('p.caution', {}, ...children);

/** A part of the page. The navigation links to it by its short name. */
export function section(id, shortName, title, ...children) {
  const element = el('section', { id }, title && el('h2', {}, title), ...children);
  element.dataset.name = shortName;
  return element;
}

export const part = (title, ...children) => el('div.part', {}, el('h3', {}, title), ...children);

export function choice(label, options, onchange, id) {
  const select = el(
    'select',
    id ? { onchange, id } : { onchange },
    options.map(([value, text]) => el('option', { value }, text)),
  );
  select.setAttribute('aria-label', label);
  return select;
}

export const fact = (title, value, more) =>
  el('div.fact', {}, el('span.note', {}, title), el('b', {}, value), el('span.note', {}, more));

const FIRST_SHOWN = 8;
const MORE_SHOWN = 200;

/** The first few items, with commas between them, and a button for more. The page may lack some. */
export function some(items, render, total, table) {
  const element = el('span');
  const more = count =>
    el(
      'button.more',
      { onclick: () => show(count + MORE_SHOWN) },
      `${whole(items.length - count)} more`,
    );
  const show = count =>
    element.replaceChildren(
      el(
        'span',
        {},
        items.slice(0, count).map((item, i) => [i > 0 && ', ', render(item)]),
        items.length > count && [' and ', more(count)],
        total > items.length &&
          `${items.length ? '; ' : ''}${whole(total - items.length)} are only in ${table}`,
      ),
    );
  show(items.length === FIRST_SHOWN + 1 ? items.length : FIRST_SHOWN);
  return element;
}
