// The first screen where there are portfolios: what each could lose, what changed, and how its last
// figure held.

import { el, note, part, section } from './dom.js';
import {
  NONE,
  capitalised,
  counted,
  isoDate,
  levelPercent,
  percent,
  signed,
  span,
  whole,
} from './format.js';
import { chip, faultsOf, portfolioLink, unpricedShare } from './names.js';
import { filled, minor, numberColumn, pagedTable, textColumn } from './tables.js';
import { headline } from './tonight.js';
import { word } from './words.js';

const LEADING = 5;

const cell = (title, figure, lines, worry) =>
  el(
    worry ? 'div.cell.worry' : 'div.cell',
    {},
    el('span.note', {}, title),
    el('b', {}, figure),
    lines.filter(Boolean).map(text => el('span.note', {}, text)),
  );

const light = one =>
  one.traffic_light && el('span.light.' + one.traffic_light, {}, one.traffic_light);
const changeOf = (one, size) =>
  signed(size, one.inMoney ? one.format : value => percent(value, 2).replace('%', ' pts'));

function identity(one) {
  const gross = one.base_value !== one.value;
  return el(
    'div.cell.identity',
    {},
    el('h3', {}, portfolioLink(one)),
    one.inMoney && el('b', {}, one.withCurrency(one.value)),
    !one.inMoney && one.reason === null && el('span.note', {}, 'Given as weights'),
    gross && el('span.note', {}, `net, of ${one.format(one.base_value)} gross`),
    one.holdings_date !== null && el('span.note', {}, `Holdings of ${isoDate(one.holdings_date)}`),
    el(
      'span',
      {},
      one.inBreach && el('span.status.breach', {}, 'Breach'),
      faultsOf(one.series).map(found => chip(found.finding)),
    ),
  );
}

function risk(title, one, measure) {
  const column = measure + one.unit;
  const base = one.base_value === one.value ? 'value' : 'gross value';
  return cell(title, one.withCurrency(one[column]), [
    span(one[column + '_lower'], one[column + '_upper'], one.format),
    one.inMoney && `${percent(one[measure + '_share'], 2)} of ${base}`,
  ]);
}

function noFigure(one) {
  const why = capitalised(word('reason', one.reason));
  const element = cell('VaR and ES', 'No figure', [`${why}.`], true);
  element.classList.add('across');
  return element;
}

function change(one) {
  const { value_at_risk_change: total, value_at_risk_change_trading: trading } = one;
  if (total === null) return cell('Change in VaR', NONE, ['No earlier figure to compare']);
  return cell(`VaR since ${isoDate(one.previous_date)}`, changeOf(one, total), [
    trading !== null && `${changeOf(one, trading)} from trading`,
    trading !== null && `${changeOf(one, total - trading)} from the markets`,
  ]);
}

function lastLoss(run, one) {
  if (one.exceeded === null) return cell('Last loss', NONE, ['None to compare yet']);
  // After a change of currency, only the shares can be compared.
  const [unit, format] =
    one.last_loss_amount === null
      ? ['_share', value => percent(value, 2)]
      : ['_amount', one.format];
  const [loss, limit] = [one['last_loss' + unit], one['last_value_at_risk' + unit]];
  return cell(
    `Holdings of ${isoDate(one.previous_date)}`,
    `${loss < 0 ? 'Gained' : 'Lost'} ${format(Math.abs(loss))}`,
    [
      `in the next ${run.period.unit}`,
      `${one.exceeded ? 'Beyond' : 'Within'} their VaR${limit === null ? '' : ` of ${format(limit)}`}`,
    ],
    one.exceeded,
  );
}

const exceptions = one =>
  cell(
    'Exceptions',
    one.observed_days ? `${whole(one.exceptions)} in ${whole(one.observed_days)}` : NONE,
    [one.traffic_light && ['Basel ', light(one)]],
    one.traffic_light === 'red',
  );

const unpriced = one =>
  cell('Unpriced', unpricedShare(one.unpriced_share), [
    one.proxied_share > 0 && `${unpricedShare(one.proxied_share)} for short histories`,
  ]);

/** One portfolio's figures in a line. */
export const portfolioCard = (run, one) =>
  el(
    'div.portfolio',
    {},
    identity(one),
    one.reason === null
      ? [risk('VaR', one, 'value_at_risk'), risk('ES', one, 'expected_shortfall'), change(one)]
      : noFigure(one),
    lastLoss(run, one),
    exceptions(one),
    unpriced(one),
  );

function allPortfolios({ rows, count }) {
  const amount = (title, column) => ({
    ...numberColumn(title, one => (one.inMoney ? one[column] : null)),
    cell: one => (one.inMoney && one[column] !== null ? one.withCurrency(one[column]) : NONE),
  });
  const share = (title, column) =>
    numberColumn(
      title,
      one => one[column],
      value => percent(value, 2),
    );
  const trouble = one =>
    one.reason !== null
      ? `No figure: ${word('reason', one.reason)}`
      : one.exceeded
        ? 'Lost more than its VaR'
        : one.inBreach
          ? 'Breaches a limit'
          : null;
  const columns = [
    { ...textColumn('Portfolio', one => one.portfolio), cell: portfolioLink },
    minor(amount('Value', 'value')),
    amount('VaR', 'value_at_risk_amount'),
    share('VaR, %', 'value_at_risk_share'),
    minor(amount('ES', 'expected_shortfall_amount')),
    minor(share('ES, %', 'expected_shortfall_share')),
    minor({
      ...numberColumn('Change in VaR', one => one.value_at_risk_change),
      cell: one => changeOf(one, one.value_at_risk_change),
    }),
    minor({
      ...numberColumn('Exceptions', one => (one.observed_days ? one.exceptions : null)),
      cell: one => (one.observed_days ? [whole(one.exceptions), ' ', light(one)] : NONE),
    }),
    minor(numberColumn('Unpriced', one => one.unpriced_share, unpricedShare)),
    { ...textColumn('To look at', trouble), kind: 'words' },
  ];
  return part(
    `All ${counted(count, 'portfolio')}`,
    count > rows.length &&
      note(`The last ${whole(count - rows.length)} are only in the table portfolios.`),
    pagedTable(15).show(filled(columns, rows), rows, null),
  );
}

export function portfolios(run) {
  const { rows, level } = run.portfolios;
  if (!rows.length) return null;
  const many = rows.length > LEADING;
  return section(
    'portfolios',
    'Portfolios',
    null,
    !run.limits.lead && headline(run),
    el('h3', {}, `What the holdings could lose ${run.period.next}, at ${levelPercent(level)}`),
    note(
      `VaR is the loss that is exceeded ${run.odds(level)}, and ES the mean loss beyond it, each with its ${run.interval}.`,
      many && ' Those that need a look come first, and then the riskiest.',
    ),
    rows.slice(0, LEADING).map(one => portfolioCard(run, one)),
    many && allPortfolios(run.portfolios),
  );
}
