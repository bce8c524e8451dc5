// SRISK and CoVaR: who would be short of capital in a crisis, and whose distress the market shares.

import { BLUE, axis, figure, line, plot, timeAxis, tooltip } from './charts.js';
import { el, note, part, section, some } from './dom.js';
import {
  DAY,
  counted,
  fixed,
  isoDate,
  levelPercent,
  longDate,
  percent,
  signed,
  span,
  whole,
} from './format.js';
import { link, recentFaultsOf, tickerColumn, unlistedNote } from './names.js';
import { rankedBy } from './run.js';
import {
  filled,
  minor,
  numberColumn,
  pagedTable,
  rankColumn,
  scaleColumn,
  table,
} from './tables.js';
import { rowsOf, word } from './words.js';

const column = name => one => one.systemic[name];
const lrmes = numberColumn('Loss in the crisis', column('lrmes'), value => percent(value, 0));
const deltaCovar = numberColumn('ΔCoVaR', column('delta_covar'), value => percent(value, 2));

const covarNote = run =>
  `ΔCoVaR is how much the market’s ${levelPercent(run.about.covar_level)} VaR rises when the ticker is at its own VaR rather than having an ordinary ${run.period.unit}.`;

function byFirm(run, firms) {
  const [value, lower, upper] = ['srisk', 'srisk_lower', 'srisk_upper'].map(column);
  return pagedTable(12).show(
    filled(
      [
        rankColumn('Rank', column('srisk_rank')),
        tickerColumn(one => recentFaultsOf(run, one)),
        numberColumn('SRISK', value, run.money),
        minor(scaleColumn(firms, one => Math.max(0, value(one)))),
        minor({
          title: run.interval,
          kind: 'number.soft',
          cell: one => span(lower(one), upper(one), run.money),
        }),
        numberColumn('Share', column('srisk_share'), percent),
        numberColumn('Over market value', column('srisk_to_market_cap'), fixed),
        numberColumn('Leverage', column('leverage'), ratio => fixed(ratio, 1)),
        lrmes,
        deltaCovar,
        numberColumn('Balance sheet', column('balance_sheet_date'), isoDate),
      ],
      firms,
    ),
    firms,
  );
}

function totalPlot(run) {
  const rows = rowsOf(run.totalSrisk);
  if (rows.length < 2) {
    return part(
      'Total SRISK over time',
      note('This needs a second date with SRISK. A backfill makes the history.'),
    );
  }
  const { published, read } = run.dates;
  const varies = rows.some(row => row.srisk_firms !== rows[0].srisk_firms);
  const total = line(
    'Total SRISK',
    rows.map(row => [row.date * DAY, row.srisk]),
    BLUE,
  );
  const option = plot(
    timeAxis(),
    axis('', 0, run.money, { min: 0 }),
    [{ ...total, areaStyle: { opacity: 0.08 }, symbol: rows.length < 30 ? 'circle' : 'none' }],
    tooltip('axis', ([{ dataIndex }]) => [
      isoDate(rows[dataIndex].date),
      `${run.money(rows[dataIndex].srisk)}, among ${counted(rows[dataIndex].srisk_firms, 'firm')}`,
    ]),
  );
  option.grid = { left: 14, right: 18, top: 12, bottom: 22, containLabel: true };
  return figure(
    'Total SRISK over time',
    `The sum of the shortfalls, each from what was known on its date.${varies ? ' The number of firms covered varies.' : ''}` +
      (published > read ? ` Dates before the last ${whole(read)} are only in the table runs.` : ''),
    250,
    option,
  );
}

function causes(run, firms) {
  const size = one => Math.abs(one.systemic.srisk_change);
  // A change within a surplus leaves the total as it is.
  const isShort = ({ systemic }) => systemic.srisk > Math.min(0, systemic.srisk_change);
  const short = firms.filter(isShort);
  const moved = (short.length ? short : firms).filter(size).sort((a, b) => size(b) - size(a));
  if (!moved.length || run.about.previous_date === null) return null;
  const change = (title, name) =>
    numberColumn(title, column(name), value => signed(value, run.money));
  return part(
    `Largest changes since ${longDate(run.about.previous_date)}`,
    note(
      short.length > 0 && 'Among the firms with a shortfall then or now. ',
      'Each change is the sum of its three causes.',
    ),
    table(
      [
        tickerColumn(),
        change('Change', 'srisk_change'),
        change('Debt', 'srisk_change_debt'),
        change('Market value', 'srisk_change_market_cap'),
        change('Risk', 'srisk_change_risk'),
      ],
      moved.slice(0, 8),
    ),
  );
}

function withoutSrisk(run) {
  const lacking = run.all.filter(one => one.role !== 'portfolio' && one.systemic?.reason);
  return Object.entries(run.totals.withoutSrisk).map(([reason, count]) =>
    note(
      `No SRISK (${word('reason', reason)}): `,
      some(
        lacking.filter(one => one.systemic.reason === reason),
        link,
        count,
        'the table systemic',
      ),
    ),
  );
}

function crisisLosses(run) {
  const order = run.all.some(one => one.systemic?.lrmes != null) ? lrmes.value : deltaCovar.value;
  const tickers = run.all
    .filter(one => one.systemic && order(one) !== null)
    .sort((a, b) => order(b) - order(a));
  if (!tickers.length) return null;
  const columns = [
    tickerColumn(),
    lrmes,
    order === lrmes.value && minor(scaleColumn(tickers, order)),
    deltaCovar,
  ];
  return section(
    'capital',
    'Crisis',
    'Who loses most in a long crisis',
    note(
      order === lrmes.value &&
        `The loss in the crisis (LRMES) is the share of its value that a ticker would lose if the market fell ${percent(run.about.crisis_size, 0)} over six months. `,
      covarNote(run),
      ' With forecasts, --market-caps and --balance-sheets, this part also shows who would be short of capital (SRISK).',
    ),
    unlistedNote(run, 'the table systemic'),
    el('div.narrow', {}, pagedTable(10).show(filled(columns, tickers), tickers, order)),
  );
}

export function capital(run) {
  const firms = rankedBy(run.all, one => one.systemic?.srisk_rank);
  if (!firms.length) return crisisLosses(run);
  return section(
    'capital',
    'Capital',
    'Who would be short of capital in a crisis',
    note(
      `SRISK is the capital that a firm would need to keep its equity at ${levelPercent(run.about.capital_ratio)} of its assets, if the market fell ${percent(run.about.crisis_size, 0)} over six months. `,
      `A negative figure is a surplus. Money is ${run.moneyUnit}, and the interval allows only for error in beta. `,
      covarNote(run),
    ),
    unlistedNote(run, 'the table systemic'),
    byFirm(run, firms),
    withoutSrisk(run),
    el('div.grid', {}, totalPlot(run), causes(run, firms)),
  );
}
