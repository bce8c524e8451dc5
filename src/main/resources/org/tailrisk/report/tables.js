// Tables. A column is { title, cell(row), kind, value(row), largestFirst }: kind gives its cells
// their classes, and value is what it is sorted by.

import { el } from './dom.js';
import { NONE, whole } from './format.js';

const cellOf = (tag, column, content) =>
  el(column.kind ? `${tag}.${column.kind}` : tag, {}, content);
const tableRow = (columns, row) =>
  el(
    'tr',
    {},
    columns.map(column => cellOf('td', column, column.cell(row))),
  );
const frame = (heads, body) =>
  el('div.scroll', {}, el('table', {}, el('thead', {}, el('tr', {}, heads)), body));

export const numberColumn = (title, value, format) => ({
  title,
  value,
  kind: 'number',
  largestFirst: true,
  cell: row => format(value(row)),
});
export const rankColumn = (title, value) => ({
  ...numberColumn(title, value, whole),
  largestFirst: false,
});
export const textColumn = (title, value) => ({
  title,
  value,
  kind: 'whole',
  cell: row => value(row) ?? '',
});

/** A column that a phone has no room for. */
export const minor = column => ({
  ...column,
  kind: column.kind ? column.kind + '.minor' : 'minor',
});

/** The columns that apply, and that have something to show in these rows. */
export const filled = (columns, rows) =>
  columns.filter(
    column => column && (!column.value || rows.some(row => column.value(row) != null)),
  );

export function table(columns, rows) {
  const shown = filled(columns, rows);
  return frame(
    shown.map(column => cellOf('th', column, column.title)),
    el(
      'tbody',
      {},
      rows.map(row => tableRow(shown, row)),
    ),
  );
}

export function rankChange(change) {
  if (!change) return el('span.same', {}, change === 0 ? '0' : NONE);
  return el(
    change > 0 ? 'span.up' : 'span.down',
    {},
    (change > 0 ? '▲' : '▼') + whole(Math.abs(change)),
  );
}

/**
 * Each row's figure on a common scale: as a dot within its interval, or without limits as a bar.
 * An interval that runs off the scale ends in a point. look(row) gives a bar or dot more classes.
 */
export function scaleColumn(rows, value, lower, upper, look = () => '') {
  const extreme = (pick, of) => rows.reduce((most, row) => pick(most, of(row) ?? 0), 0);
  const least = extreme(Math.min, value);
  const most = extreme(Math.max, value);
  const from = lower && least < 0 ? Math.max(extreme(Math.min, lower), 2 * least) : least;
  const to = upper ? Math.max(most, Math.min(extreme(Math.max, upper), 2 * most)) : most;
  const at = x => (100 * (Math.min(Math.max(x, from), to) - from)) / (to - from || 1);
  const mark = (classes, left, right = left) =>
    el('span.' + classes, { style: `left: ${at(left)}%; right: ${100 - at(right)}%` });
  const marks = row => {
    const x = value(row);
    if (!lower)
      return mark((x < 0 ? 'bar.negative' : 'bar') + look(row), Math.min(0, x), Math.max(0, x));
    const ends = (lower(row) < from ? '.below' : '') + (upper(row) > to ? '.above' : '');
    return [
      lower(row) != null && mark('range' + ends, lower(row), upper(row)),
      mark('dot' + look(row), x),
    ];
  };
  return {
    title: '',
    kind: 'drawn',
    cell: row => value(row) != null && el('div.scale', {}, mark('zero', 0), marks(row)),
  };
}

/**
 * A table that sorts on a click, with only one page of it in the document, so that 10,000 tickers
 * stay quick. It is filled by show(columns, rows, order), where order is the value that the rows
 * come sorted by: that of the first column unless given, or null if no column's.
 */
export function pagedTable(pageSize) {
  const collator = new Intl.Collator('en', { numeric: true });
  const element = el('div');
  let columns, rows, sortedBy, descending, page;

  function sort(column) {
    descending = column === sortedBy ? !descending : Boolean(column.largestFirst);
    sortedBy = column;
    rows = [...rows].sort((a, b) => {
      const [x, y] = [column.value(a), column.value(b)];
      if (x == null || y == null) return (x == null) - (y == null);
      return (typeof x === 'string' ? collator.compare(x, y) : x - y) * (descending ? -1 : 1);
    });
    turnTo(0);
    element.querySelector('th[aria-sort] button').focus({ preventScroll: true });
  }

  function head(column) {
    const cell = cellOf(
      'th',
      column,
      column.value ? el('button', { onclick: () => sort(column) }, column.title) : column.title,
    );
    if (column === sortedBy)
      cell.setAttribute('aria-sort', descending ? 'descending' : 'ascending');
    return cell;
  }

  const previous = el('button.previous', { onclick: () => turnTo(page - 1) }, 'Previous');
  const next = el('button.next', { onclick: () => turnTo(page + 1) }, 'Next');
  const count = el('span.note.count');
  const view = el('div');
  element.append(view, el('div.controls', {}, previous, next, count));

  function turnTo(number) {
    page = number;
    const first = page * pageSize;
    const last = Math.min(rows.length, first + pageSize);
    view.replaceChildren(
      frame(
        columns.map(head),
        el(
          'tbody',
          {},
          rows.slice(first, last).map(row => tableRow(columns, row)),
        ),
      ),
    );
    count.textContent = rows.length
      ? `${whole(first + 1)} to ${whole(last)} of ${whole(rows.length)}`
      : 'Nothing matches.';
    previous.disabled = page === 0;
    next.disabled = last === rows.length;
    previous.hidden = next.hidden = rows.length <= pageSize;
    count.hidden = next.hidden && rows.length > 0;
  }

  function show(newColumns, newRows, order = newColumns[0].value) {
    [columns, rows] = [newColumns, newRows];
    sortedBy = columns.find(column => column.value === order);
    descending = Boolean(sortedBy?.largestFirst);
    turnTo(0);
    return element;
  }

  return { element, show };
}
