// The summary: whether to worry, who is riskiest, and what has changed.

import { changes } from './changes.js';
import { checksOf, portfolioWorries } from './checks.js';
import { caution, el, note, part, section } from './dom.js';
import { listed, longDate, percent, span, whole } from './format.js';
import { OPEN_TICKER, faultsOf, recentFaultsOf, tickerColumn } from './names.js';
import { minor, numberColumn, rankChange, rankColumn, scaleColumn, table } from './tables.js';

const SHOWN = 10;

function verdict(run, checks) {
  const other = run.limits.breached + run.limits.droppedBreaches > 0 ? ' else' : '';
  const worries = [...portfolioWorries(run), ...checks.map(check => check.worry)].filter(Boolean);
  if (!run.next.length && !run.longRun.length && !run.portfolios.rows.length) {
    return el('p.lead.worry', {}, el('b', {}, 'No series could be ranked.'));
  }
  if (worries.length) {
    return el(
      'p.lead.worry',
      {},
      el('b', {}, `Worth a look ${run.period.now}: `),
      worries.join('; ') + '.',
    );
  }
  return el(
    'p.lead',
    {},
    run.next.length || run.portfolios.rows.length
      ? [
          el('b', {}, `Nothing${other} stands out ${run.period.now}. `),
          run.portfolios.rows.length
            ? 'Every portfolio has a figure, and none lost more than its VaR or has a red light.'
            : `None of these ${checks.length} checks is out of the ordinary.`,
        ]
      : [
          el('b', {}, 'The data have no new faults. '),
          `Without forecasts, this page cannot say how ${run.period.next} looks.`,
        ],
  );
}

function card({ target, title, figure, aside, text, worry }) {
  const action =
    typeof target === 'string'
      ? { href: '#' + target }
      : target
        ? {
            href: '#ticker',
            onclick: () => document.dispatchEvent(new CustomEvent(OPEN_TICKER, { detail: target })),
          }
        : { href: '#ranking' };
  return el(
    worry ? 'a.card.worry' : 'a.card',
    action,
    el('span.title', {}, title, worry && el('span.mark', {}, 'look')),
    el('span', {}, el('b', {}, figure), ' ', el('span.case', {}, aside)),
    el('span.note', {}, text),
  );
}

function cautions(run) {
  const above = run.findings.find(finding => finding.title === run.mesAboveEs);
  return [
    run.latestLoss !== null &&
      run.latestLoss < run.date &&
      caution(
        `The latest values are of ${longDate(run.latestLoss)}. Forecasts are for the ${run.period.unit} after that.`,
      ),
    above?.count > run.totals.longRun / 10 &&
      caution(
        'For many tickers the long-run MES came out above their own ES, which cannot be so. The market’s tail may be overestimated, and with it every long-run MES.',
      ),
    run.about.alpha === '1/n' &&
      caution(
        'The long-run level depends on each ticker’s length of history, so a longer history ranks as riskier.',
      ),
  ];
}

/** The figure of each ticker's row, drawn and with its interval. */
function figureColumns(run, tickers, row) {
  const [value, lower, upper] = ['value', 'lower', 'upper'].map(
    name => one => run.score[name](row(one)),
  );
  return [
    numberColumn(run.score.title, value, percent),
    minor(scaleColumn(tickers, value, lower, upper)),
    {
      title: run.interval,
      kind: 'number.soft',
      cell: one => span(lower(one), upper(one), percent),
    },
  ];
}

const changeColumn = row => ({
  ...numberColumn('Change', one => row(one).rank_change, rankChange),
  kind: 'change',
});
const dagger = (tickers, faults) =>
  tickers.some(one => faults(one).length) && ' † Its data have a fault.';

function nextLeaders(run) {
  const top = run.next.slice(0, SHOWN);
  const faults = one => recentFaultsOf(run, one);
  const odds = run.odds(run.levels[0]);
  return part(
    run.byMes
      ? `Who loses most if the market falls hard ${run.period.next}`
      : `Who has most at risk ${run.period.next}`,
    note(
      run.byMes
        ? `MES is the loss to expect if ${run.marketName} falls beyond its VaR, as it does ${odds}.`
        : `VaR is the loss that is exceeded ${odds}. No market was given, so there is no measure of a crash.`,

      dagger(top, faults),
    ),
    table(
      [
        rankColumn('Rank', one => one.forecast.risk_rank),
        changeColumn(one => one.forecast),
        tickerColumn(faults),
        ...figureColumns(run, top, one => one.forecast),
        minor(rankColumn('Long-run rank', one => one.longRun?.risk_rank)),
      ],
      top,
    ),
  );
}

function longRunLeaders(run) {
  const top = run.longRun.slice(0, SHOWN);
  const alone = !run.next.length;
  const [figure, scale, interval] = figureColumns(run, top, one => one.longRun);
  const { contenders } = run.totals;
  const odds = run.odds(run.about.alpha);
  return part(
    run.byMes
      ? 'Who loses most in a rare crash, over the long run'
      : 'Who has most at risk over the long run',
    note(
      run.byMes
        ? `MES from all history, for a fall seen ${odds}.`
        : `VaR from all history, exceeded ${odds}.`,
      contenders > 1 && ` Any of ${whole(contenders)} could be first.`,
      dagger(top, faultsOf),
    ),
    table(
      [
        rankColumn('Rank', one => one.longRun.risk_rank),
        alone && changeColumn(one => one.longRun),
        tickerColumn(faultsOf),
        figure,
        alone && scale,
        interval,
        minor({
          title: 'Could rank',
          kind: 'number.soft',
          cell: one => span(one.longRun.rank_lower, one.longRun.rank_upper, whole),
        }),
      ],
      top,
    ),
  );
}

function whyNoForecasts(run) {
  if (run.next.length || !run.longRun.length) return null;
  return note(
    run.levels.length
      ? 'No ticker has a forecast that can be ranked.'
      : run.about.product_version.startsWith('1.0.')
        ? `This date was published by tailrisk ${run.about.product_version}, which made no forecasts. Run it again to get them.`
        : 'Forecasts were turned off for this run.',
  );
}

function unitsNote(run) {
  const largest = run.score.value(run.longRun[0]?.longRun);
  const example =
    run.about.loss === 'log' && largest > 0
      ? `: ${percent(largest)} is a fall in price of ${percent(-Math.expm1(-largest))}`
      : '';
  const { totals, newlyDelisted: delisted } = run;
  return note(
    `${whole(Math.max(totals.next, totals.longRun))} of ${whole(totals.series)} series are ranked. Figures are ${run.lossName}es over one ${run.period.unit}${example}.`,
    delisted.count > 0 &&
      ` Delisted since the previous run: ${listed(delisted.first.slice(0, 10))}${delisted.count > 10 ? ', among others' : ''}.`,
  );
}

/** What the first screen says of all but the limits, whichever section leads the page. */
export const headline = run => [verdict(run, checksOf(run)), cautions(run)];

export function tonight(run) {
  const leads = !run.portfolios.rows.length && !run.limits.lead;
  return section(
    'summary',
    leads ? 'Summary' : 'Market',
    leads ? null : 'The market and its tickers',
    leads && headline(run),
    el('div.cards', {}, checksOf(run).map(card)),
    el(
      'div.leaders',
      {},
      run.next.length > 0 && nextLeaders(run),
      run.longRun.length > 0 && longRunLeaders(run),
    ),
    changes(run),
    whyNoForecasts(run),
    unitsNote(run),
  );
}
