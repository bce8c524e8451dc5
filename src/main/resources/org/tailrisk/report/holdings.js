// One portfolio: where its risk comes from, and how its published VaR fared.

import { drawCharts } from './charts.js';
import { caution, choice, el, note, part, section } from './dom.js';
import { findingsList, forecastFacts } from './facts.js';
import { publishedPlot } from './forecast-plot.js';
import { counted, fixed, levelPercent, percent, shortened, whole } from './format.js';
import { riskByHorizon } from './horizons.js';
import { OPEN_PORTFOLIO, link, tickerColumn } from './names.js';
import { portfolioCard } from './portfolios.js';
import { lossesByScenario } from './scenarios.js';
import { minor, numberColumn, scaleColumn, table } from './tables.js';
import { rowsOf, word } from './words.js';

/** The largest parts, the others in one row, and the total. */
function parts(one, { largest, rest, total }, title, name, ...more) {
  const rows = rowsOf(largest);
  if (rest.rows) rows.push({ ...rest, label: `The other ${whole(rest.rows)}` });
  return table(
    [
      {
        title,
        kind: 'whole.named',
        cell: row => (row.label ? el(row.isTotal ? 'b' : 'span', {}, row.label) : name(row)),
      },
      minor(numberColumn('Value', row => row.market_value, one.format)),
      numberColumn('Weight', row => row.weight, percent),
      ...more,
      numberColumn(
        'Part of ES',
        // The column contribution adds up to an ES of log losses, which the page does not lead with.
        row =>
          one.inMoney
            ? row.contribution_amount
            : one.expected_shortfall_share == null || row.share === null
              ? row.contribution
              : row.share * one.expected_shortfall_share,
        one.format,
      ),
      numberColumn('Share', row => row.share, percent),
      total.share !== null && minor(scaleColumn(rows, row => (row.isTotal ? null : row.share))),
    ],
    [...rows, { ...total, label: 'Total', isTotal: true }],
  );
}

function byHolding(run, one) {
  const { holdings } = one.detail;
  const name = row =>
    run.tickers.has(row.ticker) ? tickerColumn().cell(run.tickers.get(row.ticker)) : row.ticker;
  const beta = numberColumn(
    'Beta',
    row => row.beta,
    value => (value == null ? '' : fixed(value)),
  );
  return part(
    `By holding (${whole(holdings.total.rows)})`,
    parts(one, holdings, 'Holding', name, minor(beta)),
  );
}

function summedBy(one, by, title) {
  const sums = one.detail[by];
  return (
    Boolean(sums?.largest.name.some(name => name !== null)) &&
    part(
      `By ${by}`,
      parts(one, sums, title, row => row.name ?? `No ${by}`),
    )
  );
}

function unmeasured({ largest, total }) {
  const rows = rowsOf(largest);
  const withReason = reason =>
    `${rows
      .filter(row => row.reason === reason)
      .map(row => row.ticker)
      .join(', ')} (${word('reason', reason)})`;
  return (
    total.rows > 0 &&
    caution(
      `No contribution, or only that of a proxy, for ${counted(total.rows, 'holding')}`,
      total.weight === null ? ': ' : `, with ${percent(total.weight)} of the weight: `,
      [...new Set(rows.map(row => row.reason))].map(withReason).join('; '),
      total.rows > rows.length ? ' and others.' : '.',
    )
  );
}

function breakdown(run, one) {
  const sums = [summedBy(one, 'sector', 'Sector'), summedBy(one, 'currency', 'Currency')];
  const { holdings, horizons, stress, history } = one.detail;
  const { level, plottedDates } = run.portfolios;
  return [
    el(
      'div.grid',
      {},
      lossesByScenario(stress, one),
      riskByHorizon(run, horizons, level, one.format, 'loss'),
    ),
    unmeasured(one.detail.unmeasured),
    one.reason == null &&
      holdings.total.share === null &&
      caution(`Its risk cannot be split: ${word('reason', 'cannot_split')}.`),
    sums.some(Boolean)
      ? el('div.grid', {}, byHolding(run, one), el('div', {}, sums.filter(Boolean)))
      : el('div.narrow', {}, byHolding(run, one)),
    publishedPlot(run, one),
    history.date.length === plottedDates &&
      run.dates.published > plottedDates &&
      note(`Dates before the last ${whole(plottedDates)} are only in the table portfolios.`),
  ];
}

/** Its figures are repeated only where the first screen may not have them. */
function view(run, one, withFigures) {
  return el(
    'div',
    {},
    el('h3', {}, link(one.series), one.inMoney && one.currency && `, in ${one.currency}`),
    run.portfolios.rows.length
      ? withFigures && portfolioCard(run, one)
      : forecastFacts(run, one.series),
    findingsList(one.series),
    one.detail
      ? breakdown(run, one)
      : note(
          'Its holdings, scenarios and horizons were left out to keep this file small. They are in the tables contributions, stress and portfolios, and report --detail with its name includes them.',
        ),
  );
}

export function holdingsSection(run) {
  const { detailed, level, count } = run.portfolios;
  if (!detailed.length) return null;
  const shown = el('div', { id: 'portfolio-view' });
  const picker = choice(
    'Portfolio',
    detailed.map(({ portfolio }, i) => [i, shortened(portfolio, 40)]),
    () => {
      show(detailed[picker.value], true);
      drawCharts();
    },
  );
  const element = section(
    'holdings',
    'Holdings',
    'Where a portfolio’s risk comes from',
    note(
      `The parts of ES add up to the portfolio’s ES for ${run.period.next}, at ${levelPercent(level)}. A negative part is a hedge, and beta is to the portfolio.`,
      count > detailed.length &&
        ` For ${counted(count - detailed.length, 'more portfolio')}, see the tables contributions, stress and portfolios.`,
    ),
    count > 1 && el('div.controls', {}, picker),
    shown,
  );

  function show(one, withFigures) {
    picker.value = detailed.indexOf(one);
    shown.replaceChildren(view(run, one, withFigures));
  }

  document.addEventListener(OPEN_PORTFOLIO, ({ detail }) => {
    show(detail, true);
    drawCharts();
    element.scrollIntoView();
  });
  show(detailed[0], false);
  return element;
}
