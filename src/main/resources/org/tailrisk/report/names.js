// How a ticker appears wherever it is named: as a link, with the marks of its findings.

import { caution, el } from './dom.js';
import { isoDate, percent, whole } from './format.js';

/** A fault of the data that is older than this hardly moves a forecast. */
const RECENT_DAYS = 365;

export const OPEN_TICKER = 'open-ticker';
export const OPEN_PORTFOLIO = 'open-portfolio';

export function link(one) {
  const onclick = () => document.dispatchEvent(new CustomEvent(OPEN_TICKER, { detail: one }));
  return el(
    one.plots ? 'button.ticker.plotted' : 'button.ticker',
    { onclick, title: one.name ?? one.ticker },
    one.ticker,
  );
}

export function portfolioLink(one) {
  const onclick = () => document.dispatchEvent(new CustomEvent(OPEN_PORTFOLIO, { detail: one }));
  return el(one.detail ? 'button.ticker.plotted' : 'button.ticker', { onclick }, one.portfolio);
}

/** A share that is too small to print must not pass for none. */
export const unpricedShare = share =>
  share === 0 ? 'none' : share < 0.001 ? '<0.1%' : percent(share);

export const faultsOf = one => one.findings.filter(found => found.finding.isFault);
export const recentFaultsOf = (run, one) =>
  faultsOf(one).filter(found => (found.date ?? run.date) > run.date - RECENT_DAYS);
export const dated = found =>
  found.finding.title + (found.date === null ? '' : ' ' + isoDate(found.date));

export const unlistedNote = (run, tables) =>
  run.unlisted > 0 &&
  caution(
    `To stay small, this page lists ${whole(run.all.length)} of the ${whole(run.totals.series)} series, chiefly the first of each ranking. Further down, a list skips ranks. Ranks, counts and medians are of all series. For the other ${whole(run.unlisted)}, see ${tables}.`,
  );

export const chip = finding =>
  el(finding.isFault ? 'span.flag.fault' : 'span.flag', { title: finding.meaning }, finding.title);

/** The ticker and its name, with a dagger where faults(ticker) finds any. */
export const tickerColumn = (faults = () => []) => ({
  title: 'Ticker',
  kind: 'whole.named',
  value: one => one.ticker,
  cell: one => [
    link(one),
    faults(one).length > 0 &&
      el('a.dagger', { href: '#data', title: faults(one).map(dated).join(', ') }, '†'),
    one.name && el('span.name', {}, one.name),
  ],
});
