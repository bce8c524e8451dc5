// Faults of the data, which someone can mend, apart from cautions about the method.

import { el, note, part, section, some } from './dom.js';
import { capitalised, isoDate, longDate, whole } from './format.js';
import { link } from './names.js';
import { numberColumn, pagedTable, table, textColumn } from './tables.js';
import { word } from './words.js';

const named = (run, subject) =>
  run.tickers.has(subject) ? link(run.tickers.get(subject)) : subject;
const withDate = (name, date) => el('span.case', {}, name, date !== null && ` ${isoDate(date)}`);

/** Each choice of cases, and its count, since the page may not have them all. */
const ALL = { keep: () => true, total: finding => finding.count };
const FRESH = { keep: found => found.leading && found.fresh, total: ({ counts }) => counts.fresh };
const KNOWN = { keep: found => found.leading && !found.fresh, total: ({ counts }) => counts.known };

function findingsTable(run, findings, { keep, total }) {
  const rows = findings
    .map(finding => ({ ...finding, cases: finding.cases.filter(keep), count: total(finding) }))
    .filter(row => row.count);
  return (
    rows.length > 0 &&
    el(
      'div.findings',
      {},
      rows.map(({ isFault, title, meaning, advice, cases, count, corrections }) =>
        el(
          isFault ? 'div.finding.fault' : 'div.finding',
          {},
          el('div', {}, el('b', {}, `${capitalised(title)} (${whole(count)})`), note(meaning)),
          el(
            'div',
            {},
            some(
              cases,
              found => withDate(named(run, found.subject), found.date),
              count,
              'the tables, such as series',
            ),
          ),
          el(
            'div.advice',
            {},
            advice,
            corrections.length > 0 && note(`With --corrections: ${corrections.join(' or ')}`),
          ),
        ),
      ),
    )
  );
}

function countNote(findings, bearing, title, column) {
  const counts = findings
    .map(finding => [finding.title, finding.counts[bearing]])
    .filter(([, cases]) => cases > 0)
    .map(([kind, cases]) => `${kind} (${whole(cases)})`);
  return (
    counts.length > 0 && note(`${title}: ${counts.join(', ')}. See ${column} in the table series.`)
  );
}

function faults(run) {
  const all = run.findings.filter(finding => finding.isFault);
  if (!all.length) return el('p', {}, 'No faults were found.');
  const counts = [
    countNote(all, 'old', 'Older faults, which stay in the long-run figures', 'flag_dates'),
    countNote(all, 'market_wide', 'Jumps that the market made too', 'market_wide_flags'),
  ];
  const known = findingsTable(run, all, KNOWN);
  if (run.since === null) return [known, ...counts];
  return [
    part(`New since ${longDate(run.since)}`, findingsTable(run, all, FRESH) || note('None.')),
    known && part('Known before, and not yet mended', known),
    ...counts,
  ];
}

const rejections = run =>
  run.rejections.length > 0 &&
  part(
    'Rows that were not used',
    note('All are in the table rejects.'),
    table(
      [
        textColumn('Why', row => word('rejection', row.reason)),
        numberColumn('Rows', row => row.rows, whole),
        {
          title: 'For example',
          kind: 'prose',
          cell: row => [el('code', {}, row.raw), ` in ${row.source}`],
        },
      ],
      run.rejections,
    ),
  );

function delisted(run) {
  const last = ticker => withDate(named(run, ticker), run.tickers.get(ticker).last_date);
  return (
    run.totals.delisted > 0 &&
    part(
      'Taken as delisted',
      el(
        'p',
        {},
        some(run.delisted, last, run.totals.delisted, 'the table series'),
        '. Only zeros follow the last price, whose date is given. There is nothing to mend.',
      ),
    )
  );
}

function unranked(run) {
  const gone = new Set(run.delisted);
  const tickers = run.all.filter(one => one.reason !== null && !gone.has(one.ticker));
  const total = run.totals.unranked;
  return (
    total > 0 &&
    part(
      `Not in the long-run ranking (${whole(total)})`,
      total > tickers.length &&
        note(`${whole(total - tickers.length)} of them are only in the table series.`),
      pagedTable(10).show(
        [
          { ...textColumn('Ticker', one => one.ticker), cell: link },
          {
            title: 'Why',
            kind: 'prose',
            value: one => one.reason,
            cell: one => capitalised(one.detail ?? word('reason', one.reason)),
          },
          numberColumn('Last loss', one => one.last_date, isoDate),
        ],
        tickers,
      ),
    )
  );
}

function bullets(title, { first: shown, count: total }) {
  return (
    total > 0 &&
    part(
      title,
      el(
        'ul.note',
        {},
        shown.map(item => el('li', {}, item)),
      ),
      total > shown.length &&
        note(`The other ${whole(total - shown.length)} are in the table runs.`),
    )
  );
}

export const dataSection = run =>
  section(
    'data',
    'Data',
    'Faults in the data, to mend',
    note(
      'A fault stays in the figures until someone mends the input or gives a correction. The table adjustments lists each value that was changed. Each date is that of the latest case, where the run recorded one.',
    ),
    faults(run),
    delisted(run),
    rejections(run),
    el(
      'div.grid',
      {},
      unranked(run),
      el(
        'div',
        {},
        bullets('Warnings of the run', run.warnings),
        bullets('How the input was read', run.layouts),
      ),
    ),
  );

export function cautionsSection(run) {
  const cautions = run.findings
    .filter(finding => !finding.isFault)
    .sort((a, b) => b.count - a.count);
  return (
    cautions.length > 0 &&
    section(
      'cautions',
      'Cautions',
      'Cautions about the method',
      note(
        `Nothing here needs mending ${run.period.now}. These say where the figures of ${longDate(run.date)} deserve less trust than usual.`,
      ),
      findingsTable(run, cautions, ALL),
    )
  );
}
