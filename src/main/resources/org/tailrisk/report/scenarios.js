// What a ticker or portfolio would lose in each scenario, and who loses most in each.

import { el, note, part, section } from './dom.js';
import { NONE, counted, isoDate, percent, shortened, span, whole } from './format.js';
import { tickerColumn, unpricedShare } from './names.js';
import { numberColumn, scaleColumn, table } from './tables.js';
import { rowsOf, word } from './words.js';

const isProxied = row => row.proxied_share > 0;
const PROXIED = ' Stripes mark a loss for which a proxy stands in, wholly or in part.';

/** A replay is often named by its dates. */
function titleOf({ scenario, from_date: from, to_date: to }) {
  const dates = from === null ? null : span(from, to, isoDate);
  return dates === null || dates === scenario ? scenario : `${scenario} (${dates})`;
}

const bars = rows =>
  scaleColumn(
    rows,
    row => row.loss,
    null,
    null,
    row => (isProxied(row) ? '.proxied' : ''),
  );

function more(count, shown) {
  return count > shown && ` The table stress has ${counted(count - shown, 'more scenario')}.`;
}

/** The portfolio is left out for a ticker. */
export function lossesByScenario({ rows: columns, count }, portfolio) {
  const rows = rowsOf(columns);
  if (!rows.length) return null;
  const inMoney = portfolio?.inMoney;
  const amount = (share, money) => (inMoney ? portfolio.format(money) : percent(share));
  const holding = one =>
    el(
      'span.case',
      {},
      `${shortened(one.ticker, 20)} ${amount(one.contribution, one.contribution_amount)}${isProxied(one) ? ' (proxy)' : ''}`,
    );
  const side = (title, parts) =>
    parts.length > 0 &&
    note(
      `${title}: `,
      parts.map((one, i) => [i > 0 && ', ', holding(one)]),
    );
  const about = row => {
    const parts = rowsOf(row.parts);
    return [
      titleOf(row),
      isProxied(row) && [
        ' ',
        el('span.flag.fault', {}, `${unpricedShare(row.proxied_share)} proxied`),
      ],
      row.reason !== null
        ? note(`No figure: ${word('reason', row.reason)}.`)
        : [
            side(
              'Lose most',
              parts.filter(one => one.contribution > 0),
            ),
            side(
              'Gain most',
              parts.filter(one => one.contribution < 0),
            ),
          ],
    ];
  };
  const loss = row =>
    row.loss === null
      ? NONE
      : [
          el('b', {}, amount(row.loss, row.amount)),
          inMoney && note(percent(row.loss)),
          row.loss_lower < row.loss_upper && note(span(row.loss_lower, row.loss_upper, percent)),
        ];
  const base = portfolio?.base_value === portfolio?.value ? 'value' : 'gross value';
  return el(
    'div.picture.scenarios',
    {},
    part(
      'Losses by scenario',
      note(
        `A gain is negative, and shares are of its ${base}.`,
        rows.some(isProxied) && PROXIED,
        more(count, rows.length),
      ),
      table(
        [
          { title: 'Scenario', kind: 'wrapped', cell: about },
          { title: 'Loss', kind: 'number', cell: loss },
          bars(rows),
        ],
        rows,
      ),
    ),
  );
}

export function scenarios(run) {
  const worst = run.scenarios.worst.map(rowsOf);
  if (!worst.length) return null;
  const scale = bars(worst.flat());
  const ticker = tickerColumn();
  const columns = [
    { ...ticker, cell: row => ticker.cell(run.tickers.get(row.ticker)) },
    numberColumn('Loss', row => row.loss, percent),
    numberColumn(
      'Proxied',
      row => row.proxied_share || null,
      share => (share ? unpricedShare(share) : ''),
    ),
    scale,
  ];
  return section(
    'scenarios',
    'Scenarios',
    'Who loses most in each scenario',
    note(
      `The share of its value that a ticker would lose. The table stress has all ${whole(run.totals.series)} series.`,
      worst.flat().some(isProxied) && PROXIED,
      more(run.scenarios.count, worst.length),
    ),
    el(
      'div.grid.three.picture',
      {},
      worst.map(rows => part(titleOf(rows[0]), table(columns, rows))),
    ),
  );
}
