// The page's terms in plain words.

import { LIMITS } from './checks.js';
import { el, section } from './dom.js';
import { capitalised, levelPercent, percent } from './format.js';
import { word } from './words.js';

export function terms(run) {
  const { next, unit } = run.period;
  const measure = code => [word('measure', code), word('meaning', code)];
  const forecasts = run.levels.length > 0;
  const hasPortfolios = run.portfolios.rows.length > 0;
  const entries = [
    forecasts && [
      capitalised(next),
      `A forecast for one ${unit} ahead, which rises and falls with volatility. Use it for limits and hedges.`,
    ],
    [
      'The long run',
      `The risk of a very rare ${unit}, from the whole history. It hardly moves, goes beyond most of the data, and assumes that the future resembles the past. Use it for stress tests.`,
    ],
    measure('var'),
    measure('es'),
    run.byMes && measure('qmes'),
    hasPortfolios && [
      'From trading',
      'The part of a change in VaR that the present positions would have brought on the earlier date. The rest came from prices and volatility.',
    ],
    hasPortfolios && [
      'Exceptions',
      'The published dates, of the last 250, whose holdings went on to lose more than their VaR. Basel’s light turns yellow where a right VaR gives no more than so many at least 95% of the time, and red at 99.99%.',
    ],
    hasPortfolios && [
      'Unpriced',
      'The share of the positions that lacks prices, or has only a short history. A cautious proxy stands in for it.',
    ],
    measure('expectile'),
    run.byMes &&
      forecasts && ['Beta', 'How much a ticker loses for each 1% that its market loses.'],
    measure('tail_index'),
    [
      run.interval,
      'The range in which the true figure probably lies. It is not the range of the next loss.',
    ],
    [
      'Could rank',
      `The long-run ranks that the data cannot rule out, at ${levelPercent(run.about.confidence)} for each ticker. A move within them may be noise.`,
    ],
    [
      'Worth a look',
      'Rules of thumb, not tests: a new fault in the data' +
        (hasPortfolios
          ? '; a portfolio without a figure, in the red zone, with an assumed currency, or whose VaR the calendar raises'
          : '') +
        (forecasts
          ? `; a market VaR that is up by ${percent(LIMITS.marketRise, 0)} or in the top ${percent(1 - LIMITS.marketPlace, 0)} of its recent values; ${LIMITS.exceedanceRatio} times the average number of losses beyond VaR, and at least ${LIMITS.exceedances}; a market or portfolio beyond its VaR; a loss of ${LIMITS.lossOverVar} times the VaR; or a total SRISK that is up by ${percent(LIMITS.sriskRise, 0)}, or is seen for the first time.`
          : '.'),
    ],
    [
      'Method',
      'The long-run figures follow Davison, Padoan and Stupfler, Tail risk inference via expectiles in heavy-tailed time series (2023). LAWS is their least asymmetrically weighted squares. The calibrated estimates and the forecasts are tailrisk’s own.',
    ],
  ];
  return section(
    'terms',
    'Terms',
    'Terms',
    el(
      'dl',
      {},
      entries.filter(Boolean).map(([term, text]) => [el('dt', {}, term), el('dd', {}, text)]),
    ),
  );
}
