// Lays the page out.

import { capital } from './capital.js';
import { drawCharts } from './charts.js';
import { caution, el, note } from './dom.js';
import { isoDate, longDate } from './format.js';
import { holdingsSection } from './holdings.js';
import { limits } from './limits.js';
import { portfolios } from './portfolios.js';
import { cautionsSection, dataSection } from './quality.js';
import { ranking } from './ranking.js';
import { trackRecord } from './record.js';
import { runOf } from './run.js';
import { scenarios } from './scenarios.js';
import { studySection } from './study.js';
import { terms } from './terms.js';
import { tickerSection } from './ticker.js';
import { tonight } from './tonight.js';
import { data } from './words.js';

const SECTIONS = [
  limits,
  portfolios,
  holdingsSection,
  tonight,
  ranking,
  scenarios,
  capital,
  tickerSection,
  trackRecord,
  dataSection,
  cautionsSection,
  terms,
];

/** Without portfolios, the summary of the tickers comes straight after any limits. */
const sectionsOf = run =>
  run.portfolios.rows.length ? SECTIONS : [...new Set([limits, tonight, ...SECTIONS])];

function layOut(page) {
  const run = data.run && runOf(data.run);
  const sections = [
    ...(run ? sectionsOf(run).map(build => build(run)) : []),
    data.study?.length && studySection(data.study),
  ].filter(Boolean);
  document.title = run ? `Risk report, ${isoDate(run.date)}` : 'Coverage study';
  page.append(
    el(
      'header',
      {},
      el('h1', {}, run ? `Risk report, ${longDate(run.date)}` : document.title),
      run?.about.label && el('span.label', {}, run.about.label),
    ),
    el(
      'nav',
      { hidden: !run },
      sections.map(({ id, dataset }) => el('a', { href: '#' + id }, dataset.name)),
    ),
    ...sections,
    note(`Made by tailrisk ${data.version}. Charts by Apache ECharts.`),
  );
}

const page = document.getElementById('report');
try {
  layOut(page);
} catch (error) {
  page.append(caution(`The report could not be drawn. ${error.message}`));
  throw error;
}
// The first screen has no charts, so it is painted before they are drawn.
setTimeout(() => {
  drawCharts();
  document.body.dataset.ready = Math.round(performance.now());
});
