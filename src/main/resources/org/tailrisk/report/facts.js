// One ticker's figures as rows of tiles, and what was found wrong with it.

import { el, fact, note } from './dom.js';
import { capitalised, fixed, isoDate, levelPercent, percent, span, whole } from './format.js';
import { chip } from './names.js';
import { figureOf } from './run.js';
import { word } from './words.js';

const tiles = (title, ...facts) =>
  el('div.tiles', {}, note(el('b', {}, title)), el('div.facts', {}, facts));

function loss(measure, row, column) {
  const { value, lower, upper } = figureOf(column);
  return (
    value(row) != null &&
    fact(
      word('measure', measure),
      percent(value(row)),
      lower(row) != null && span(lower(row), upper(row), percent),
    )
  );
}

const losses = row => [
  loss('qmes', row, 'mes'),
  loss('var', row, 'value_at_risk'),
  loss('es', row, 'expected_shortfall'),
  loss('expectile', row, 'expectile'),
];

export function forecastFacts(run, { forecast }) {
  if (!forecast) return null;
  const reason = forecast.reason && word('reason', forecast.reason);
  if (forecast.value_at_risk === null) return note(`No forecast: ${reason}.`);
  return tiles(
    `${capitalised(run.period.next)}, at ${levelPercent(run.levels[0])} (${run.odds(run.levels[0])})`,
    forecast.risk_rank !== null &&
      fact('Rank', whole(forecast.risk_rank), `of ${whole(run.totals.next)}`),
    losses(forecast),
    forecast.beta !== null &&
      fact('Beta', fixed(forecast.beta), `volatility ${percent(forecast.volatility)}`),
  );
}

export function longRunFacts(run, one) {
  const row = one.longRun;
  if (!row) {
    return (
      one.reason !== null && note(`No long-run rank: ${one.detail ?? word('reason', one.reason)}.`)
    );
  }
  const { alpha, tau } = run.about;
  return tiles(
    `The long run (${run.odds(alpha)}${tau === '1/n' ? '' : `; the expectile at ${levelPercent(tau)}`})`,
    fact('Rank', whole(row.risk_rank), `could be ${span(row.rank_lower, row.rank_upper, whole)}`),
    losses(row),
    fact(word('measure', 'tail_index'), fixed(row.tail_index), `${whole(row.n)} losses`),
  );
}

export function crisisFacts(run, { systemic: row }) {
  if (row?.srisk == null) return null;
  return tiles(
    `If the market fell ${percent(run.about.crisis_size, 0)} over six months`,
    fact('Rank', whole(row.srisk_rank), `of ${whole(run.about.srisk_firms)}`),
    fact('SRISK', run.money(row.srisk), span(row.srisk_lower, row.srisk_upper, run.money)),
    fact('Loss in the crisis', percent(row.lrmes, 0), 'of its market value'),
    fact('Leverage', fixed(row.leverage, 1), `balance sheet of ${isoDate(row.balance_sheet_date)}`),
  );
}

export const findingsList = one =>
  [...one.findings]
    .sort((a, b) => b.finding.isFault - a.finding.isFault)
    .map(({ finding, date }) =>
      note(
        chip(finding),
        date !== null && `${isoDate(date)}. `,
        `${finding.meaning} ${finding.advice}`,
      ),
    );
