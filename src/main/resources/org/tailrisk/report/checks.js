// The few checks that answer "should I worry?". Each gives a figure, a sentence or two, and a
// worry where it is out of the ordinary. terms.js tells the reader these limits.

import {
  capitalised,
  counted,
  fixed,
  listed,
  longDate,
  median,
  percent,
  shortened,
  whole,
} from './format.js';
import { rowsOf } from './words.js';

export const LIMITS = {
  marketPlace: 0.95,
  marketRise: 0.25,
  exceedanceRatio: 5,
  exceedances: 3,
  lossOverVar: 10,
  sriskRise: 0.1,
};

const rise = (now, before) => (before > 0 ? now / before - 1 : null);

export const exceeded = one =>
  one.forecast?.last_value_at_risk != null &&
  one.forecast.last_loss > one.forecast.last_value_at_risk;

/** The share of its past forecasts that a ticker's next VaR is above. */
function placeInPast(run, one) {
  const past = one.plots?.forecasts;
  const now = past && one.forecasts[run.levels.indexOf(past.level)]?.value_at_risk;
  if (now == null) return null;
  const values = past.days.value_at_risk.filter(value => value !== null);
  return { share: values.filter(value => value < now).length / values.length, of: values.length };
}

function risk(run) {
  const market = run.market?.forecast?.value_at_risk == null ? null : run.market;
  const tickers = market ? [market] : run.next;
  if (!tickers.length) return null;
  const now = median(tickers.map(one => one.forecast.value_at_risk));
  const before = median(tickers.map(one => one.previous?.value_at_risk));
  const place = market && placeInPast(run, market);
  const subject = market ? 'the market’s' : 'the typical ticker’s';
  const side =
    place?.share >= 0.5
      ? `higher than in ${percent(place.share, 0)}`
      : place && `lower than in ${percent(1 - place.share, 0)}`;
  return {
    target: market,
    title: market
      ? `Market VaR ${run.period.next} (${shortened(market.ticker, 16)})`
      : `Median VaR ${run.period.next}`,
    figure: percent(now),
    aside: before === null ? '' : `was ${percent(before)}`,
    text:
      `A worse loss comes ${run.odds(run.levels[0])}.` +
      (place ? ` This VaR is ${side} of the last ${counted(place.of, run.period.unit)}.` : ''),
    worry:
      rise(now, before) >= LIMITS.marketRise
        ? `${subject} risk has risen by ${percent(rise(now, before), 0)}`
        : place?.share >= LIMITS.marketPlace && `${subject} risk is unusually high`,
  };
}

function losses(run) {
  const scored = run.next.filter(one => one.forecast.last_value_at_risk !== null);
  if (!scored.length) return null;
  const beyond = scored.filter(exceeded);
  const expected = scored.length * (1 - run.levels[0]);
  const far = beyond.filter(
    one => one.forecast.last_loss >= LIMITS.lossOverVar * one.forecast.last_value_at_risk,
  );
  // A portfolio that has figures of its own is judged by what it held then.
  const roles = run.portfolios.rows.length ? ['market'] : ['market', 'portfolio'];
  const wholes = run.all.filter(one => roles.includes(one.role) && exceeded(one));
  const names = list =>
    listed([
      ...list.slice(0, 2).map(one => shortened(one.ticker, 20)),
      ...(list.length > 2 ? [`${whole(list.length - 2)} more`] : []),
    ]);
  const many = beyond.length >= Math.max(LIMITS.exceedances, LIMITS.exceedanceRatio * expected);
  return {
    target: 'changes',
    title: 'Lost more than their VaR',
    figure: whole(beyond.length),
    aside: `of ${whole(scored.length)}`,
    text:
      `On this date. If the forecasts are right, ${fixed(expected, 1)} do on average.` +
      (wholes.length
        ? ` ${names(wholes)} lost more than forecast${beyond.length ? ' too' : ''}.`
        : ''),
    worry: many
      ? `${counted(beyond.length, 'ticker')} lost more than their VaR`
      : wholes.length
        ? `${names(wholes)} lost more than the VaR`
        : far.length > 0 && `${names(far)} lost over ${LIMITS.lossOverVar} times the VaR`,
  };
}

function capital(run) {
  const { srisk, srisk_firms: firms, previous_date: previousDate, crisis_size: crisis } = run.about;
  if (srisk === null) return null;
  const before = rowsOf(run.totalSrisk).find(row => row.date === previousDate);
  const short = run.all.filter(one => one.systemic?.srisk > 0).length;
  const change = rise(srisk, before?.srisk);
  return {
    target: 'capital',
    title: 'Capital shortfall (SRISK)',
    figure: run.money(srisk),
    aside: before ? `was ${run.money(before.srisk)}` : run.moneyUnit,
    text:
      `${whole(short)} of ${counted(firms, 'firm')} would be short of capital if the market fell ${percent(crisis, 0)}.` +
      (before && before.srisk_firms !== firms
        ? ` The previous total covered ${whole(before.srisk_firms)}.`
        : ''),
    worry:
      change >= LIMITS.sriskRise
        ? `the capital shortfall has grown by ${percent(change, 0)}`
        : before
          ? before.srisk === 0 && srisk > 0 && 'a capital shortfall has opened'
          : short > 0 &&
            `${counted(short, 'firm')} would be short of capital, with no earlier date to compare`,
  };
}

function faults(run) {
  const all = run.findings.filter(finding => finding.isFault).flatMap(finding => finding.cases);
  const first = run.since === null;
  const due = all.filter(found => found.leading && (first || found.fresh));
  const kinds = [...new Set(due.map(found => found.finding.title))];
  const what =
    due.length <= 2
      ? due.map(found => `${shortened(found.subject, 20)}: ${found.finding.title}`).join('. ')
      : capitalised(kinds.slice(0, 2).join(', ')) + (kinds.length > 2 ? ' and more' : '');
  const warnings = run.warnings.length
    ? `The run gave ${counted(run.warnings.length, 'warning')}.`
    : '';
  return {
    target: 'data',
    title: first ? 'Faults in the data' : 'New faults in the data',
    figure: whole(due.length),
    aside: all.length > due.length ? `and ${whole(all.length - due.length)} others` : '',
    text:
      (due.length
        ? `${what}. `
        : first || !all.length
          ? `Nothing ${all.length ? 'recent ' : ''}to mend. `
          : `None since ${longDate(run.since)}. `) + warnings,
    worry: due.length > 0 && `the data have ${counted(due.length, first ? 'fault' : 'new fault')}`,
  };
}

/** The gravest first. The counts are of all portfolios, and the rows may be only the first. */
export function portfolioWorries({ portfolios: { rows, withoutFigure, exceeded: beyond, red } }) {
  const worry = (count, isOne, ofOne, ofMany) => {
    const only = count === 1 && rows.find(isOne);
    return only
      ? `${shortened(only.portfolio, 30)} ${ofOne}`
      : count > 0 && `${counted(count, 'portfolio')} ${ofMany}`;
  };
  return [
    worry(withoutFigure, one => one.reason !== null, 'has no figure', 'have no figure'),
    worry(beyond, one => one.exceeded, 'lost more than its VaR', 'lost more than their VaR'),
    worry(
      red,
      one => one.traffic_light === 'red',
      'is in Basel’s red zone',
      'are in Basel’s red zone',
    ),
  ];
}

export const checksOf = run =>
  [risk, losses, capital, faults].map(check => check(run)).filter(Boolean);
