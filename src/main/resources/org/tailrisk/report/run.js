// One published date, with all that the tables say of each ticker joined into one object.

import { amountFormat, levelPercent, moneyFormat, percent, sum, whole } from './format.js';
import { rowsOf, word } from './words.js';

/** The column that both rankings go by, for each measure that a run may be ranked by. */
const RANKED_COLUMNS = { qmes: 'mes', var: 'value_at_risk' };

/** The column's figure and limits, in a row that may be missing. */
export const figureOf = column => ({
  value: row => row?.[column],
  lower: row => row?.[column + '_lower'],
  upper: row => row?.[column + '_upper'],
});

function periodOf(spacingDays) {
  if (spacingDays == null || spacingDays < 2.5) {
    return { unit: 'day', next: 'tomorrow', nexts: 'tomorrow’s', now: 'tonight' };
  }
  const near = days => Math.abs(spacingDays / days - 1) < 0.15;
  const unit = near(7) ? 'week' : near(30) ? 'month' : 'period';
  return { unit, next: `next ${unit}`, nexts: `next ${unit}’s`, now: 'in this run' };
}

function tickersOf(data, levels, findings) {
  const tickers = new Map(
    rowsOf(data.series).map(row => [row.ticker, { ...row, forecasts: [], findings: [] }]),
  );
  const join = (columns, attach) => {
    for (const row of rowsOf(columns)) {
      if (tickers.has(row.ticker)) attach(tickers.get(row.ticker), row);
    }
  };
  const describe = (one, { name, sector }) => Object.assign(one, { name, sector });
  join(data.otherNames, describe);
  join(data.rankings, (one, row) => (describe(one, row).longRun = row));
  join(data.systemic, (one, row) => (one.systemic = row));
  levels.forEach(({ rows }, i) => join(rows, (one, row) => (one.forecasts[i] = row)));
  if (data.forecasts) join(data.forecasts.previous, (one, row) => (one.previous = row));
  tickers.forEach(one => (one.forecast = one.forecasts[0]));
  data.details.forEach(plots => (tickers.get(plots.ticker).plots = plots));
  findings
    .flatMap(finding => finding.cases)
    .forEach(found => tickers.get(found.subject)?.findings.push(found));
  return tickers;
}

/** Each finding with the cases that the page has: the new ones first, and then the latest. */
function findingsOf(data) {
  return data.findings.map(({ subjects, dates, fresh, bearing, ...finding }) => {
    finding.counts = { fresh: 0, known: 0, old: 0, market_wide: 0, ...finding.counts };
    finding.count = sum(Object.values(finding.counts));
    finding.isFault = finding.kind === 'data_fault';
    finding.cases = rowsOf({ subject: subjects, date: dates, fresh, bearing })
      .map(found => ({ ...found, finding, leading: found.bearing === 'leading' }))
      .sort((a, b) => b.fresh - a.fresh || (b.date ?? data.date) - (a.date ?? data.date));
    return finding;
  });
}

/** A portfolio with its unit: the suffix of its columns, and how their figures are written. */
function portfolioOf(row, detail, tickers) {
  const inMoney = row.base_value != null;
  const format = inMoney ? amountFormat(row.base_value) : value => percent(value, 2);
  return {
    ...row,
    detail,
    series: tickers.get(row.portfolio),
    inMoney,
    unit: inMoney ? '_amount' : '_share',
    format,
    withCurrency: value => format(value) + (inMoney && row.currency ? ` ${row.currency}` : ''),
  };
}

/** The dates of release 1.1.0 have details, but no rows. */
function portfoliosOf({ rows: columns, details, ...counts }, tickers, limits) {
  const inBreach = new Set(limits.filter(row => row.breached).map(row => row.portfolio));
  const detailOf = new Map(details.map(detail => [detail.portfolio, detail]));
  const of = row =>
    portfolioOf(
      { ...row, inBreach: inBreach.has(row.portfolio) },
      detailOf.get(row.portfolio),
      tickers,
    );
  const rows = rowsOf(columns).map(of);
  const detailed = rows.length
    ? rows.filter(one => one.detail)
    : details.map(({ portfolio }) => of({ portfolio }));
  return { ...counts, rows, detailed };
}

export const rankedBy = (tickers, rank) =>
  tickers.filter(one => rank(one) != null).sort((a, b) => rank(a) - rank(b));

export function runOf(data) {
  const about = rowsOf(data.about)[0];
  const column = RANKED_COLUMNS[about.ranked_by];
  if (!column) throw new Error(`This version cannot show a ranking by ${about.ranked_by}.`);
  const levels = data.forecasts?.levels ?? [];
  const findings = findingsOf(data);
  const tickers = tickersOf(data, levels, findings);
  const all = [...tickers.values()];
  const { onlyMarket } = data.totals;
  const limits = rowsOf(data.limits.rows);
  const period = periodOf(about.spacing_days);
  return {
    ...data,
    about,
    findings,
    tickers,
    all,
    portfolios: portfoliosOf(data.portfolios, tickers, limits),
    limits: { ...data.limits, rows: limits, lead: data.limits.count + data.limits.dropped > 0 },
    unlisted: data.totals.series - all.length,
    period,
    levels: levels.map(({ level }) => level),
    next: rankedBy(all, one => one.forecast?.risk_rank),
    longRun: rankedBy(all, one => one.longRun?.risk_rank),
    byMes: column === 'mes',
    score: { ...figureOf(column), title: word('measure', about.ranked_by) },
    market: tickers.get(onlyMarket ?? about.market),
    marketName: onlyMarket ?? 'its market',
    moneyUnit: about.currency
      ? `in ${about.currency}, on the scale of the market values`
      : 'in the unit of the market values',
    money: moneyFormat(
      all.reduce((most, one) => Math.max(most, Math.abs(one.systemic?.srisk ?? 0)), 0),
    ),
    lossName: `${about.loss} loss`,
    interval: `${levelPercent(about.confidence)} interval`,
    odds: level =>
      `1 ${period.unit} in ${level === '1/n' ? 'each history' : whole(1 / (1 - level))}`,
  };
}
