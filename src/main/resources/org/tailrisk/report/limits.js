// The first screen where there are limits: whether they hold, and what has changed.

import { caution, el, note, section } from './dom.js';
import {
  NONE,
  amountFormat,
  counted,
  fixed,
  levelPercent,
  listed,
  longDate,
  percent,
  shortened,
  whole,
} from './format.js';
import { portfolioLink, unpricedShare } from './names.js';
import { filled, minor, pagedTable } from './tables.js';
import { headline } from './tonight.js';
import { rowsOf, word } from './words.js';

const FEWEST_SHOWN = 8;
const MOST_SHOWN = 40;

/** The use at which a bar ends. */
const FULL_SCALE = 1.5;

const MEASURES = {
  value_at_risk: 'VaR',
  expected_shortfall: 'ES',
  stressed_expected_shortfall: 'stressed ES',
  expectile: 'expectile',
};

const isNew = row => row.breached && row.previously_breached === false;
const isCleared = row => !row.breached && row.previously_breached === true;

/** Rounded up, so that a breach never reads as 100%. */
const points = use => Math.ceil(+(100 * use).toPrecision(14));
const usePercent = use => (use === null ? NONE : whole(points(use)) + '%');

const risk = (run, row) =>
  row.horizon === null
    ? `loss in ${row.scenario ?? 'any scenario'}`
    : `${row.horizon}-${run.period.unit} ${MEASURES[row.measure] ?? row.measure} at ${levelPercent(row.tail_level)}`;

const named = (run, row) =>
  `${shortened(row.portfolio, 30)}’s ${shortened(row.name ?? risk(run, row), 50)}`;

function inUnit(row, value) {
  if (row.unit === 'share') return percent(value, 2);
  return row.unit === 'multiple' ? fixed(value) : amountFormat(row.limit)(value);
}

function limitOf(row) {
  const unit = { multiple: `× ${row.reference}`, amount: row.currency }[row.unit];
  return inUnit(row, row.limit) + (unit ? ` ${unit}` : '');
}

function status(row) {
  if (row.breached) return el('span.status.breach', {}, isNew(row) ? 'New breach' : 'Breach');
  return isCleared(row)
    ? el('span.status.cleared', {}, 'Cleared')
    : el('span.status', {}, 'Within');
}

const figure = row =>
  row.reason === null
    ? [
        inUnit(row, row.figure),
        ' ',
        el('span.soft.line', {}, `/ ${limitOf(row)}`),
        row.unpriced_share > 0 &&
          el('span.soft.line.unpriced', {}, ` (${unpricedShare(row.unpriced_share)} unpriced)`),
      ]
    : [
        `No figure: ${word('reason', row.reason)}. `,
        el('span.soft.line', {}, `The limit is ${limitOf(row)}`),
      ];

/** A bar of the use, with marks at the limit and at the previous use. */
function gauge(row) {
  const at = use => (100 * Math.min(Math.max(use, 0), FULL_SCALE)) / FULL_SCALE;
  const mark = (classes, use) => el('span.' + classes, { style: `left: ${at(use)}%` });
  return (
    row.limit_use !== null &&
    el(
      'div.scale',
      {},
      el(row.breached ? 'span.bar.breach' : 'span.bar', { style: `width: ${at(row.limit_use)}%` }),
      mark('zero.limit', 1),
      row.previous_limit_use !== null && mark('before', row.previous_limit_use),
    )
  );
}

function change({ previous_date: date, limit_use: now, previous_limit_use: before }) {
  if (date === null) return el('span.soft', {}, 'new limit');
  if (before === null) return el('span.soft', {}, 'had no figure');
  const by = now === null ? 0 : points(now) - points(before);
  return [
    by !== 0 &&
      el(
        by > 0 ? 'span.up' : 'span.down',
        {},
        `${by > 0 ? '▲' : '▼'}${counted(Math.abs(by), 'pt')} `,
      ),
    el('span.soft.line', {}, `was ${usePercent(before)}`),
  ];
}

function columnsOf(run, since) {
  const portfolios = new Map(run.portfolios.rows.map(one => [one.portfolio, one]));
  const subject = ({ portfolio }) =>
    portfolios.has(portfolio) ? portfolioLink(portfolios.get(portfolio)) : el('b', {}, portfolio);
  return [
    {
      title: 'Limit on',
      kind: 'wrapped',
      value: row => row.portfolio,
      cell: row => [
        status(row),
        subject(row),
        ' ',
        el('span.line', {}, row.name ? `${row.name}: ${risk(run, row)}` : risk(run, row)),
      ],
    },
    { title: 'Figure / limit', kind: 'number.wrapped', cell: figure },
    {
      title: 'Use',
      kind: 'number',
      largestFirst: true,
      value: row => row.limit_use,
      cell: row => el('b', {}, usePercent(row.limit_use)),
    },
    minor({ title: '', kind: 'drawn', cell: gauge }),
    since !== null && {
      title: 'Change',
      kind: 'change',
      largestFirst: true,
      value: ({ limit_use: now, previous_limit_use: before }) =>
        now === null || before === null ? 0 : now - before,
      cell: change,
    },
  ];
}

function verdict(run, rows, since) {
  const { count, breached, withoutFigure, fresh, cleared, uncompared } = run.limits;
  const mostUsed = rows.reduce((most, row) => (row.limit_use > most.limit_use ? row : most));
  const state = breached
    ? `${whole(breached)} of ${counted(count, 'limit')} ${breached === 1 ? 'is' : 'are'} breached`
    : count === 1
      ? 'The limit holds'
      : `All ${whole(count)} limits hold`;
  const which =
    breached > 1
      ? withoutFigure > 0 && `For ${whole(withoutFigure)} of them no figure can be had. `
      : breached
        ? `${named(run, rows[0])} ${withoutFigure ? 'has no figure' : `uses ${usePercent(rows[0].limit_use)} of its limit`}. `
        : `The most used is ${named(run, mostUsed)}, at ${usePercent(mostUsed.limit_use)}. `;
  const changes = [
    fresh > 0 && `${whole(fresh)} new ${fresh === 1 ? 'breach' : 'breaches'}`,
    cleared > 0 && `${whole(cleared)} cleared`,
    uncompared > 0 && counted(uncompared, 'new limit'),
  ].filter(Boolean);
  return el(
    breached ? 'p.lead.breach' : 'p.lead.within',
    {},
    el('b', {}, state + '. '),
    which,
    since === null
      ? 'No earlier date has these limits.'
      : `Since ${longDate(since)}: ${changes.length ? listed(changes) : 'no new breach, and none cleared'}.`,
  );
}

/** A breach must not pass for cleared because its limit was raised, or its portfolio is gone. */
function dropped(run) {
  const { dropped: count, droppedBreaches: breaches, firstDroppedBreaches } = run.limits;
  const names = rowsOf(firstDroppedBreaches).map(row => named(run, row));
  return (
    count > 0 &&
    (breaches ? caution : note)(
      `${counted(count, 'limit')} of ${longDate(run.since)} ${count === 1 ? 'has' : 'have'} been changed, or ${count === 1 ? 'is' : 'are'} no longer checked.`,
      breaches > 0 &&
        ` In breach then: ${listed(breaches > names.length ? [...names, `${whole(breaches - names.length)} more`] : names)}.`,
    )
  );
}

export function limits(run) {
  const { count, breached, cleared, rows } = run.limits;
  if (!run.limits.lead) return null;
  if (!count) return section('limits', 'Limits', null, dropped(run), headline(run));
  const since = rows.find(row => row.previous_date !== null)?.previous_date ?? null;
  const shown = Math.min(MOST_SHOWN, Math.max(FEWEST_SHOWN, breached + cleared));
  return section(
    'limits',
    'Limits',
    null,
    verdict(run, rows, since),
    dropped(run),
    pagedTable(shown).show(filled(columnsOf(run, since), rows), rows, null),
    note(
      'Use is the figure over its limit, and a share is of net value. A figure that cannot be had counts as a breach.',
      since !== null &&
        el('span.minor', {}, ' On a bar, the line is the limit and the diamond the earlier use.'),
      count > rows.length &&
        ` The last ${whole(count - rows.length)} are only in the table limits.`,
    ),
    headline(run),
  );
}
