// The whole of each ranking, to search, sort and download.

import { download } from './csv.js';
import { choice, el, section } from './dom.js';
import {
  DAY,
  capitalised,
  counted,
  fixed,
  isoDate,
  levelPercent,
  percent,
  span,
  whole,
} from './format.js';
import { chip, dated, faultsOf, tickerColumn, unlistedNote } from './names.js';
import { rankedBy } from './run.js';
import { sectors } from './sectors.js';
import { filled, numberColumn, pagedTable, rankChange, rankColumn, textColumn } from './tables.js';
import { word } from './words.js';

const LONG_RUN = 'long-run';

function columnsOf(run, row, own) {
  const { value, lower, upper, title } = run.score;
  const loss = (measure, column) =>
    numberColumn(word('measure', measure), one => row(one)[column], percent);
  return [
    rankColumn('Rank', one => row(one).risk_rank),
    { ...numberColumn('Change', one => row(one).rank_change, rankChange), kind: 'change' },
    tickerColumn(),
    numberColumn(title, one => value(row(one)), percent),
    {
      title: run.interval,
      kind: 'number.soft',
      cell: one => span(lower(row(one)), upper(row(one)), percent),
    },
    run.byMes && loss('var', 'value_at_risk'),
    loss('es', 'expected_shortfall'),
    ...own,
    rankColumn('SRISK rank', one => one.systemic?.srisk_rank),
    textColumn('Sector', one => one.sector),
    {
      title: 'Faults',
      largestFirst: true,
      value: one => faultsOf(one).length || null,
      cell: one => faultsOf(one).map(found => chip(found.finding)),
    },
  ];
}

function viewOf(run, which) {
  if (which === LONG_RUN) {
    return {
      tickers: run.longRun,
      columns: columnsOf(run, one => one.longRun, [
        {
          ...rankColumn('Could rank', one => one.longRun.rank_upper),
          cell: one => span(one.longRun.rank_lower, one.longRun.rank_upper, whole),
        },
        numberColumn(word('measure', 'tail_index'), one => one.longRun.tail_index, fixed),
        numberColumn('Share of loss', one => one.longRun.loss_share, percent),
        rankColumn(`Rank ${run.period.next}`, one => one.forecast?.risk_rank),
      ]),
    };
  }
  return {
    tickers: rankedBy(run.all, one => one.forecasts[which]?.risk_rank),
    columns: columnsOf(run, one => one.forecasts[which], [
      numberColumn('Beta', one => one.forecast.beta, fixed),
      rankColumn('Long-run rank', one => one.longRun?.risk_rank),
    ]),
  };
}

/** Both rankings side by side, whatever is searched for, under the tables' own column names. */
function save(run, which) {
  const index = which === LONG_RUN ? 0 : which;
  const forecast = one => one.forecasts[index];
  const figures = [
    'rank_change',
    'mes',
    'mes_lower',
    'mes_upper',
    'value_at_risk',
    'value_at_risk_lower',
    'value_at_risk_upper',
    'expected_shortfall',
    'expectile',
  ];
  const prefixed = (prefix, row, names) =>
    names.map(name => [prefix + name, one => row(one)?.[name]]);
  const titles = (one, faults) =>
    one.findings
      .filter(found => found.finding.isFault === faults)
      .map(dated)
      .join(', ');
  const tickers = [...new Set([...viewOf(run, which).tickers, ...run.next, ...run.longRun])];
  download(
    `ranking-${isoDate(run.date)}${run.unlisted ? '-part' : ''}.csv`,
    [
      ['as_of_date', () => new Date(run.date * DAY)],
      ...prefixed('', one => one, ['ticker', 'name', 'sector', 'market']),
      ['loss', () => run.about.loss],
      ['forecast_level', () => run.levels[index]],
      ['forecast_rank', one => forecast(one)?.risk_rank],
      ...prefixed('forecast_', forecast, figures),
      ['long_run_level', () => Number(run.about.alpha) || run.about.alpha],
      ['long_run_expectile_level', () => Number(run.about.tau) || run.about.tau],
      ['long_run_rank', one => one.longRun?.risk_rank],
      ...prefixed('long_run_', one => one.longRun, ['rank_lower', 'rank_upper', ...figures]),
      ...prefixed('', one => one.systemic, ['srisk_rank', 'srisk', 'lrmes', 'delta_covar']),
      ['data_faults', one => titles(one, true)],
      ['cautions', one => titles(one, false)],
    ],
    tickers,
  );
}

export function ranking(run) {
  const views = [
    ...(run.next.length ? run.levels : []).map((level, i) => [
      i,
      `${capitalised(run.period.next)}, at ${levelPercent(level)} (${run.odds(level)})`,
    ]),
    ...(run.longRun.length ? [[LONG_RUN, `The long run (${run.odds(run.about.alpha)})`]] : []),
  ];
  if (!views.length) return null;
  const names = [...new Set(run.all.map(one => one.sector).filter(Boolean))].sort();
  const which = choice('Ranking', views, show, 'view');
  const sector = choice(
    'Sector',
    [['', 'All sectors'], ...names.map(name => [name, name])],
    show,
    'sector',
  );
  const search = el('input', {
    id: 'search',
    type: 'search',
    placeholder: 'Search ticker, name or flag',
    oninput: show,
  });
  search.setAttribute('aria-label', search.placeholder);
  const printed = el('p.printed');
  const pages = pagedTable(20);

  function show() {
    const { tickers, columns } = viewOf(run, which.value);
    const query = search.value.trim().toLowerCase();
    const text = one =>
      [one.ticker, one.name ?? '', ...one.findings.map(found => found.finding.title)]
        .join('\n')
        .toLowerCase();
    const rows = tickers.filter(
      one =>
        (!sector.value || one.sector === sector.value) && (!query || text(one).includes(query)),
    );
    // A short ticker is part of many names, so the ticker itself comes first.
    const exact = rows.findIndex(one => one.ticker.toLowerCase() === query);
    if (exact > 0) rows.unshift(...rows.splice(exact, 1));
    pages.show(filled(columns, tickers), rows);
    printed.textContent = [
      which.selectedOptions[0].text,
      sector.value,
      query && `matching “${query}”`,
    ]
      .filter(Boolean)
      .join(', ');
  }

  show();
  const omitted = run.forecasts?.omittedLevels;
  return section(
    'ranking',
    'Ranking',
    run.unlisted ? 'The riskiest tickers' : 'The whole ranking',
    unlistedNote(run, 'the tables forecasts and rankings'),
    el(
      'p.note.hint',
      {},
      'Click a heading to sort, or a ticker to open it. Underlined tickers have plots.',
      omitted > 0 &&
        ` The table forecasts has ${counted(omitted, 'more level')}, left out here to keep the file small.`,
    ),
    el(
      'div.controls',
      {},
      which,
      names.length > 0 && sector,
      search,
      el(
        'button',
        { id: 'download', onclick: () => save(run, which.value) },
        run.unlisted ? 'Download these as CSV' : 'Download CSV',
      ),
    ),
    printed,
    pages.element,
    sectors(run),
  );
}
