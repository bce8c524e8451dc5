// The few checks that answer "should I worry?". Each gives a figure, a sentence or two, and a
// worry where it is out of the ordinary. terms.js tells the reader these limits.

import {
  capitalised,
  counted,
  fixed,
  listed,
  longDate,
  percent,
  shortened,
  sum,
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
  if (!market && !run.next.length) return null;
  const now = market ? market.forecast.value_at_risk : run.totals.medianVar;
  const before = market ? (market.previous?.value_at_risk ?? null) : run.totals.previousMedianVar;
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
  const { scored, beyond } = run.totals;
  if (!scored) return null;
  const expected = scored * (1 - run.levels[0]);
  const far = run.next
    .filter(exceeded)
    .filter(one => one.forecast.last_loss >= LIMITS.lossOverVar * one.forecast.last_value_at_risk);
  // A portfolio that has figures of its own is judged by what it held then.
  const roles = run.portfolios.rows.length ? ['market'] : ['market', 'portfolio'];
  const wholes = run.all.filter(one => roles.includes(one.role) && exceeded(one));
  const names = list =>
    listed([
      ...list.slice(0, 2).map(one => shortened(one.ticker, 20)),
      ...(list.length > 2 ? [run.unlisted ? 'others' : `${whole(list.length - 2)} more`] : []),
    ]);
  const many = beyond >= Math.max(LIMITS.exceedances, LIMITS.exceedanceRatio * expected);
  return {
    target: 'changes',
    title: 'Lost more than their VaR',
    figure: whole(beyond),
    aside: `of ${whole(scored)}`,
    text:
      `On this date. If the forecasts are right, ${fixed(expected, 1)} do on average.` +
      (wholes.length ? ` ${names(wholes)} lost more than forecast${beyond ? ' too' : ''}.` : ''),
    worry: many
      ? `${counted(beyond, 'ticker')} lost more than their VaR`
      : wholes.length
        ? `${names(wholes)} lost more than the VaR`
        : far.length > 0 && `${names(far)} lost over ${LIMITS.lossOverVar} times the VaR`,
  };
}

function capital(run) {
  const { srisk, srisk_firms: firms, previous_date: previousDate, crisis_size: crisis } = run.about;
  if (srisk === null) return null;
  const before = rowsOf(run.totalSrisk).find(row => row.date === previousDate);
  const short = run.totals.shortOfCapital;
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
  const findings = run.findings.filter(finding => finding.isFault);
  const first = run.since === null;
  const dueOf = ({ counts }) => counts.fresh + (first ? counts.known : 0);
  const [all, due] = [sum(findings.map(finding => finding.count)), sum(findings.map(dueOf))];
  const kinds = [...new Set(findings.filter(dueOf).map(finding => finding.title))];
  const what =
    due <= 2
      ? findings
          .flatMap(finding => finding.cases)
          .filter(found => found.leading && (first || found.fresh))
          .map(found => `${shortened(found.subject, 20)}: ${found.finding.title}`)
          .join('. ')
      : capitalised(kinds.slice(0, 2).join(', ')) + (kinds.length > 2 ? ' and more' : '');
  const warnings = run.warnings.count
    ? `The run gave ${counted(run.warnings.count, 'warning')}.`
    : '';
  return {
    target: 'data',
    title: first ? 'Faults in the data' : 'New faults in the data',
    figure: whole(due),
    aside: all > due ? `and ${whole(all - due)} others` : '',
    text:
      (due
        ? `${what}. `
        : first || !all
          ? `Nothing ${all ? 'recent ' : ''}to mend. `
          : `None since ${longDate(run.since)}. `) + warnings,
    worry: due > 0 && `the data have ${counted(due, first ? 'fault' : 'new fault')}`,
  };
}

/** The gravest first. The counts are of all portfolios, and the rows may be only the first. */
export function portfolioWorries({ portfolios }) {
  const { rows, withoutFigure, exceeded: beyond, red, assumedCurrency, seasonalPeak } = portfolios;
  const worry = (count, isOne, ofOne, ofMany) => {
    const only = count === 1 && rows.find(isOne);
    return only
      ? `${shortened(only.portfolio, 30)} ${ofOne}`
      : count > 0 && `${counted(count, 'portfolio')} ${ofMany}`;
  };
  const flagged = flag => one => one.flags.split(',').includes(flag);
  return [
    worry(withoutFigure, one => one.reason !== null, 'has no figure', 'have no figure'),
    worry(beyond, one => one.exceeded, 'lost more than its VaR', 'lost more than their VaR'),
    worry(
      red,
      one => one.traffic_light === 'red',
      'is in Basel’s red zone',
      'are in Basel’s red zone',
    ),
    worry(
      assumedCurrency,
      flagged('assumed_currency'),
      'has amounts whose currency is only assumed',
      'have amounts whose currency is only assumed',
    ),
    worry(
      seasonalPeak,
      flagged('seasonal_peak'),
      'has its VaR raised by large moves on this day of earlier quarters or years',
      'have their VaR raised by large moves on this day of earlier quarters or years',
    ),
  ];
}

export const checksOf = run =>
  [risk, losses, capital, faults].map(check => check(run)).filter(Boolean);
