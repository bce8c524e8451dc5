// Each past day's forecast against the loss that followed, beside the textbook methods.

import {
  BLUE,
  GREEN,
  GREY,
  INK,
  ORANGE,
  PURPLE,
  VERMILION,
  axis,
  drawCharts,
  figure,
  line,
  plot,
  rule,
  tooltip,
} from './charts.js';
import { caution, choice, el, note, part } from './dom.js';
import { counted, fixed, levelPercent, listed, longDate, pValue, whole } from './format.js';
import { minor, numberColumn, table, textColumn } from './tables.js';
import { rowsOf, word } from './words.js';

const OURS = 'forecast';

/** Exceeded often enough to be judged year by year. */
const PREFERRED_LEVEL = 0.99;

/** How each method is drawn. One of a later release is plain black. */
const STROKES = {
  forecast: [BLUE, 'solid', 3],
  riskmetrics: [VERMILION, 'dashed', 1.5],
  historical: [GREEN, 'dotted', 1.8],
  mcneil_frey: [ORANGE, 'solid', 1.5],
  long_run: [GREY, [8, 3, 2, 3], 1.5],
  beta_250: [PURPLE, 'dashed', 1.5],
};

const distinct = values => [...new Set(values)];
const levelsOf = rows => distinct(rows.map(row => row.tail_level)).sort((a, b) => a - b);
const preferred = levels =>
  [...levels].sort((a, b) => Math.abs(a - PREFERRED_LEVEL) - Math.abs(b - PREFERRED_LEVEL))[0];
const over = (a, b) => (a != null && b ? a / b : null);
const exceedanceRatio = row => over(row.exceedances, row.expected_exceedances);
const realisedRatio = row => over(row?.realised_loss, row?.predicted_loss);
const period = row => `from ${longDate(row.first_date)} to ${longDate(row.last_date)}`;

function byYear(title, caption, rows, value, right) {
  const scored = rows.filter(row => row.year !== null && value(row) !== null);
  if (!scored.length) return null;
  const known = rows.map(row => row.year).filter(year => year !== null);
  const first = Math.min(...known);
  const years = Array.from({ length: Math.max(...known) - first + 1 }, (_, i) => first + i);
  if (years.length < 2) return null;
  const series = distinct(scored.map(row => row.model)).map(model => {
    const points = years
      .map(year => scored.find(row => row.model === model && row.year === year))
      .map(row => (row ? value(row) : null));
    const drawn = line(word('contender', model), points, ...(STROKES[model] ?? [INK]));
    return {
      ...drawn,
      z: model === OURS ? 4 : 3,
      symbol: 'circle',
      showAllSymbol: true,
      symbolSize: model === OURS ? 7 : 4,
    };
  });
  const option = plot(
    axis('', 0, undefined, {
      type: 'category',
      data: years,
      boundaryGap: false,
      splitLine: { show: false },
    }),
    axis('', 0, undefined, {
      scale: true,
      min: ({ min }) => (min > right ? right : null),
      max: ({ max }) => (max < right ? right : null),
    }),
    right === undefined ? series : [...series, rule('', { yAxis: right })],
    tooltip('axis', hits => [
      hits[0].name,
      ...hits.map(hit => `${hit.seriesName}: ${fixed(hit.value)}`),
    ]),
  );
  Object.assign(option.grid, { left: 40, bottom: 24 });
  return figure(title, caption, 280, option);
}

const methodColumn = {
  title: 'Method',
  kind: 'whole',
  cell: row =>
    el(
      row.model === OURS ? 'b' : 'span',
      { title: word('method', row.model) },
      word('contender', row.model),
    ),
};
const conclusionColumn = {
  title: 'Calibration test',
  kind: 'words',
  cell: row => word('conclusion', row.conclusion),
};
const comparisonColumns = [
  numberColumn(
    'tailrisk’s error over this one’s',
    row => row.forecast_score_ratio,
    value => fixed(value, 3),
  ),
  minor(numberColumn('p-value of the difference', row => row.comparison_p_value, pValue)),
];

function varTable(overall) {
  const shortfall = row =>
    overall.find(other => other.measure === 'es' && other.model === row.model);
  return table(
    [
      methodColumn,
      minor(numberColumn('Exceedances', row => row.exceedances, whole)),
      minor(
        numberColumn(
          'Expected',
          row => row.expected_exceedances,
          value => (value < 100 ? fixed(value, 1) : whole(value)),
        ),
      ),
      numberColumn('Seen over expected', exceedanceRatio, fixed),
      ...comparisonColumns,
      numberColumn('ES, realised over predicted', row => realisedRatio(shortfall(row)), fixed),
      minor(textColumn('Basel light', row => row.traffic_light)),
      conclusionColumn,
    ],
    overall.filter(row => row.measure === 'var'),
  );
}

function mesTable(overall) {
  const rows = overall.filter(row => row.measure === 'mes');
  return (
    rows.length > 0 &&
    part(
      'MES, over the whole period',
      table(
        [
          methodColumn,
          numberColumn('Realised over predicted', realisedRatio, fixed),
          numberColumn(
            'Rank correlation',
            row => row.rank_correlation,
            value => fixed(value, 3),
          ),
          ...comparisonColumns,
          conclusionColumn,
        ],
        rows,
      ),
    )
  );
}

function view(rows) {
  const overall = rows.filter(row => row.year === null);
  const of = measure => rows.filter(row => row.measure === measure);
  return el(
    'div',
    {},
    part(
      'VaR and ES, over the whole period',
      note(
        'A right forecast has ratios of 1. The error of a VaR is its pinball loss, which punishes one that is too high as well as one that is too low; below 1, tailrisk’s is the smaller.',
      ),
      varTable(overall),
    ),
    mesTable(overall),
    el(
      'div.grid',
      {},
      byYear(
        'VaR exceedances over those expected, by year',
        '1 is right. Above it, the risk was understated.',
        of('var'),
        exceedanceRatio,
        1,
      ),
      byYear(
        'The error of tailrisk’s VaR over each challenger’s, by year',
        'Below 1, tailrisk did better.',
        of('var'),
        row => row.forecast_score_ratio,
        1,
      ),
      byYear(
        'ES, realised over predicted, by year',
        '1 is right. Above it, the losses beyond VaR were worse than forecast.',
        of('es'),
        realisedRatio,
        1,
      ),
      byYear(
        'How well MES ranked the losers, by year',
        'Rank correlation with the losses on the market’s worst days, where a year has any. Higher is better.',
        of('mes'),
        row => row.rank_correlation,
      ),
    ),
  );
}

function overHorizons(run, rows) {
  const horizons = distinct(rows.map(row => row.horizon)).sort((a, b) => a - b);
  return horizons.map(horizon =>
    part(
      `VaR over ${counted(horizon, run.period.unit)}`,
      varTable(rows.filter(row => row.horizon === horizon)),
    ),
  );
}

export function walkforward(run) {
  const { scores, spans, otherOptions } = run.walkforward;
  const rows = rowsOf(scores);
  const longer = rowsOf(spans);
  const ours = rows.find(row => row.model === OURS && row.year === null);
  const shown = el('div');
  const atLevel = row => row.tail_level === Number(level.value);
  const fill = () =>
    shown.replaceChildren(view(rows.filter(atLevel)), ...overHorizons(run, longer.filter(atLevel)));
  const level = choice(
    'Level',
    levelsOf(rows).map(at => [at, `At ${levelPercent(at)} (${run.odds(at)})`]),
    () => {
      fill();
      drawCharts();
    },
    'score-level',
  );
  level.value = preferred(levelsOf(rows));
  fill();
  return el(
    'div',
    { id: 'walkforward' },
    el(
      'p',
      {},
      `Each ${run.period.unit}’s forecast was made again from earlier data only, and held against the loss that followed: ${counted(ours.tickers, 'ticker')}, ${period(ours)}.`,
    ),
    otherOptions.length > 0 &&
      caution(
        `This test differs from the run in ${listed(otherOptions.map(name => '--' + name))}, so it scores other forecasts than those above.`,
      ),
    el('div.controls', {}, level),
    shown,
    el(
      'dl.note',
      {},
      distinct([...rows, ...longer].map(row => row.model)).map(model => [
        el('dt', {}, word('contender', model)),
        el('dd', {}, word('method', model)),
      ]),
    ),
  );
}

/** One ticker's scores, at the level of its plot where the test has that. */
export function tickerScores({ scores, forecasts }) {
  const all = rowsOf(scores);
  if (!all.length) return null;
  const level = levelsOf(all).includes(forecasts?.level)
    ? forecasts.level
    : preferred(levelsOf(all));
  const rows = all.filter(row => row.tail_level === level);
  return part(
    `Its ${levelPercent(level)} VaR against the textbook methods, ${period(rows[0])}`,
    varTable(rows),
  );
}
