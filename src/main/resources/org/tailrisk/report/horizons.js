// A ticker's or portfolio's risk by horizon, on one scale.

import { el, note, part } from './dom.js';
import { counted, levelPercent, longDate, span } from './format.js';
import { numberColumn, scaleColumn, table } from './tables.js';

function linesOf(one) {
  const line = (measure, column) => ({
    measure,
    value: one[column],
    lower: one[column + '_lower'],
    upper: one[column + '_upper'],
  });
  return [
    { ...line('VaR', 'value_at_risk'), horizon: one.horizon },
    line('ES', 'expected_shortfall'),
    { ...line('Stressed ES', 'stressed'), stressed: true },
  ].filter(({ value }) => value !== null);
}

/** Nothing where the only figures are those of the next period, which the page has already. */
export function riskByHorizon(run, spans, level, format, unit) {
  const lines = spans.flatMap(linesOf);
  if (!lines.some(line => line.horizon > 1 || line.stressed)) return null;
  const stress = spans.find(one => one.stressed !== null && one.stress_from != null);
  return el(
    'div.picture.horizons',
    {},
    part(
      `Risk by horizon, at ${levelPercent(level)}`,
      note(
        `The total ${unit} over each horizon.`,
        stress &&
          ` Stressed ES is under the volatility of its worst twelve months, ${span(stress.stress_from, stress.stress_to, longDate)}.`,
        stress?.no_crisis && el('b', {}, ' Those hold no real crisis, so it is too mild.'),
      ),
      table(
        [
          {
            title: 'Horizon',
            kind: 'words',
            cell: line => line.horizon > 0 && el('b', {}, counted(line.horizon, run.period.unit)),
          },
          { title: '', cell: line => line.measure },
          {
            ...numberColumn('Loss', line => line.value, format),
            cell: line => [
              el('b', {}, format(line.value)),
              line.lower != null && el('span.soft.phone', {}, span(line.lower, line.upper, format)),
            ],
          },
          {
            title: run.interval,
            kind: 'number.soft.minor',
            cell: line => line.lower != null && span(line.lower, line.upper, format),
          },
          scaleColumn(
            lines,
            line => line.value,
            line => line.lower,
            line => line.upper,
            line => (line.stressed ? '.stressed' : ''),
          ),
        ],
        lines,
      ),
    ),
  );
}
