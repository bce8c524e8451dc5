// One ticker: its figures, how its forecasts fared, and the evidence for its long-run figures.

import { backtestTables } from './backtests.js';
import { drawCharts } from './charts.js';
import { choice, el, note, part, section } from './dom.js';
import { crisisFacts, findingsList, forecastFacts, longRunFacts } from './facts.js';
import { forecastPlot } from './forecast-plot.js';
import { percent, shortened, whole } from './format.js';
import { riskByHorizon } from './horizons.js';
import { plotsAgainstK } from './k-plots.js';
import { plotsOfLosses } from './loss-plots.js';
import { OPEN_TICKER } from './names.js';
import { lossesByScenario } from './scenarios.js';
import { tickerScores } from './walkforward.js';
import { rowsOf } from './words.js';

function daysOf({ losses, daySteps, pairedLessOwn, marketLosses, unit }) {
  let day = 0;
  return losses.map((loss, t) => ({
    day: (day += daySteps[t]),
    loss: loss * unit,
    paired: (loss + pairedLessOwn[t]) * unit,
    market: marketLosses[t] === null ? null : marketLosses[t] * unit,
  }));
}

/** Its many plots are drawn when it is opened. */
function evidence(run, one, days, open) {
  const body = el('div');
  const fill = () => {
    if (!details.open || body.firstChild) return;
    const { comparable, plotted } = run.dates;
    const tests = rowsOf(one.plots.backtests);
    body.append(
      note(
        'The long-run figures extrapolate from the k largest losses. They deserve trust where they change little with k.',
        comparable > plotted &&
          ` Dates before the last ${whole(plotted)} are only in the table rankings.`,
      ),
      el(
        'div.grid',
        {},
        plotsAgainstK(run, one),
        plotsOfLosses(run, one, days),
        tests.length > 0 && el('div.wide', {}, part('Backtest', backtestTables(tests, false))),
      ),
    );
    drawCharts();
  };
  const details = el(
    'details',
    { id: 'evidence', open, ontoggle: fill },
    el('summary', {}, 'Evidence for the long-run figures: plots against k, history and backtest'),
    body,
  );
  return details;
}

function view(run, one, open) {
  const days = one.plots && daysOf(one.plots);
  const sectorRank = one.longRun?.sector_rank;
  return el(
    'div',
    {},
    el('h2', {}, one.name ? `${one.ticker} · ${one.name}` : one.ticker),
    one.sector &&
      note(one.sector, sectorRank && `, where it ranks ${whole(sectorRank)} over the long run`),
    forecastFacts(run, one),
    longRunFacts(run, one),
    crisisFacts(run, one),
    findingsList(one),
    days
      ? [
          el(
            'div.grid',
            {},
            lossesByScenario(
              one.plots.stress,
              run.portfolios.rows.find(row => row.series === one),
            ),
            riskByHorizon(run, one.plots.horizons, run.levels[0], percent, run.lossName),
          ),
          forecastPlot(run, one.plots, days),
          tickerScores(one.plots),
          evidence(run, one, days, open),
        ]
      : note(
          'This report has no plots for this ticker. To add them, run the job with --detail and the ticker. Its scenarios and horizons are in the tables stress and horizons.',
        ),
  );
}

export function tickerSection(run) {
  const first = run.next[0] ?? run.longRun[0] ?? run.all.find(one => one.plots) ?? run.all[0];
  if (!first) return null;
  const shown = el('div', { id: 'ticker-view' });
  const plotted = run.all.filter(one => one.plots);
  const picker = choice(
    'Ticker',
    plotted.map(({ ticker }) => [ticker, shortened(ticker, 40)]),
    () => {
      show(run.tickers.get(picker.value));
      drawCharts();
    },
  );
  const omitted = run.storedDetails - plotted.length;
  const element = section(
    'ticker',
    'One ticker',
    null,
    plotted.length > 0 &&
      el(
        'div.controls',
        {},
        el('span', {}, 'Tickers with plots'),
        picker,
        omitted > 0 &&
          note(
            `${whole(omitted)} more were left out to keep this file small; report --detail names one to include.`,
          ),
      ),
    shown,
  );

  function show(one) {
    picker.value = one.ticker;
    const open = shown.querySelector('details')?.open ?? !run.levels.length;
    shown.replaceChildren(view(run, one, open));
  }

  document.addEventListener(OPEN_TICKER, ({ detail }) => {
    show(detail);
    drawCharts();
    element.scrollIntoView();
  });
  show(first);
  return element;
}
