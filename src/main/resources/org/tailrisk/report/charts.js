// Shared chart parts. The colours are Okabe and Ito's, and lines differ in dash as well.

import { el, note } from './dom.js';
import { DAY, levelPercent } from './format.js';

export const BLUE = '#0072b2';
export const VERMILION = '#d55e00';
export const GREEN = '#009e73';
export const ORANGE = '#e69f00';
export const PURPLE = '#cc79a7';
export const GREY = '#7d8893';
export const INK = '#1b2733';
const FONT = 'system-ui, "Segoe UI", Helvetica, Arial, sans-serif';
const pendingCharts = [];
let liveCharts = [];

/** A titled chart, which drawCharts() draws once it is on the page and has a width. */
export function figure(title, caption, height, option) {
  const box = el('div.chart');
  box.style.height = height + 'px';
  box.setAttribute('role', 'img');
  box.setAttribute('aria-label', title);
  pendingCharts.push({ box, option });
  return el('figure', {}, el('h3', {}, title), caption ? note(caption) : null, box);
}

/** The library wraps a legend that is too long, but does not move the plot from under it. */
function makeRoomForLegend({ legend, grid }, width) {
  if (!legend.show) return;
  let [lines, used] = [1, 0];
  for (const { name } of legend.data) {
    const length = 36 + 6.2 * name.length;
    [lines, used] = used + length > width ? [lines + 1, length] : [lines, used + length];
  }
  grid.top = 24 + 21 * lines;
}

export function drawCharts() {
  liveCharts.filter(chart => !chart.getDom().isConnected).forEach(chart => chart.dispose());
  liveCharts = liveCharts.filter(chart => !chart.isDisposed());
  for (const { box, option } of pendingCharts.splice(0)) {
    if (!box.isConnected) continue;
    const chart = echarts.init(box, null, { renderer: 'svg' });
    makeRoomForLegend(option, box.clientWidth);
    chart.setOption({ animation: false, useUTC: true, textStyle: { fontFamily: FONT }, ...option });
    liveCharts.push(chart);
  }
  makeChartsScalable();
}

/** Lets print scale each chart to the paper. */
function makeChartsScalable() {
  for (const chart of liveCharts) {
    chart
      .getDom()
      .querySelector('svg')
      .setAttribute('viewBox', `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
  }
}

window.addEventListener('beforeprint', makeChartsScalable);
window.addEventListener('resize', () => {
  liveCharts.forEach(chart => chart.resize());
  makeChartsScalable();
});

export const axisPercent = value => levelPercent(value);

export function axis(name, gap, format, more) {
  return {
    type: 'value',
    name,
    nameLocation: 'middle',
    nameGap: gap,
    nameTextStyle: { color: '#56626e' },
    axisLabel: { formatter: format, color: '#56626e', hideOverlap: true },
    axisLine: { onZero: false },
    splitLine: { lineStyle: { color: '#e9edf0' } },
    ...more,
  };
}

export const timeAxis = () =>
  axis('', 0, undefined, { type: 'time', minInterval: DAY, splitLine: { show: false } });

/** Tooltips are elements, not HTML strings, for the same reason as in dom.js. */
export const tooltip = (trigger, lines) => ({
  trigger,
  confine: true,
  formatter: hit =>
    el(
      'div',
      {},
      lines(hit).map(text => el('div', {}, text)),
    ),
});

/** A line is shown by its dashes alone, without the dot that it does not have. */
const legendEntry = ({ name, type }) =>
  type === 'line' ? { name, itemStyle: { opacity: 0 } } : { name };

export function plot(xAxis, yAxis, series, tip) {
  const names = [...new Set(series.map(one => one.name).filter(Boolean))];
  return {
    grid: { left: 66, right: 24, top: 20, bottom: 44 },
    legend: {
      show: names.length > 1,
      data: names.map(name => legendEntry(series.find(one => one.name === name))),
      left: 0,
      top: 0,
      itemWidth: 22,
      itemHeight: 9,
      itemGap: 9,
      selectedMode: false,
      textStyle: { fontSize: 11.5 },
    },
    xAxis,
    yAxis,
    series,
    tooltip: tip,
  };
}

export const line = (name, data, color, type = 'solid', width = 1.8) => ({
  name,
  type: 'line',
  data,
  color,
  symbol: 'none',
  lineStyle: { type, width },
  emphasis: { disabled: true },
});

/** A shaded area between two limits, from points [x, lower, upper]; it breaks where one is missing. */
export function band(name, points, color, opacity) {
  const runs = [[]];
  points.forEach(point => (point[1] == null ? runs.push([]) : runs[runs.length - 1].push(point)));
  return {
    name,
    type: 'custom',
    color,
    itemStyle: { opacity },
    silent: true,
    clip: true,
    z: 1,
    tooltip: { show: false },
    data: runs.flat(),
    encode: { x: 0, y: [1, 2] },
    renderItem: (item, api) =>
      item.dataIndex > 0
        ? undefined
        : {
            type: 'group',
            children: runs
              .filter(run => run.length)
              .map(run => ({
                type: 'polygon',
                style: { fill: color, opacity },
                shape: {
                  points: [
                    ...run.map(p => api.coord([p[0], p[1]])),
                    ...run.map(p => api.coord([p[0], p[2]])).reverse(),
                  ],
                },
              })),
          },
  };
}

/** A labelled rule across the plot; at is {xAxis: value} or {yAxis: value}. */
export const rule = (text, at, color = INK) => ({
  type: 'line',
  data: [],
  markLine: {
    silent: true,
    symbol: 'none',
    precision: 12,
    lineStyle: { color, type: 'dashed', width: 1 },
    data: [at],
    label: { formatter: () => text, color, position: 'xAxis' in at ? 'end' : 'insideEndTop' },
  },
});

/** Many dots as one path, which stays light in SVG. */
export const dots = (name, data, color, size) => ({
  name,
  type: 'scatter',
  data,
  color,
  symbolSize: size,
  large: true,
  largeThreshold: 500,
  itemStyle: { opacity: 0.7 },
});

/** The next round number, for an axis that should ignore outliers. */
export function roundUp(value) {
  const step =
    10 ** Math.floor(Math.log10(value)) / (String(value.toExponential())[0] < '3' ? 2 : 1);
  return +(Math.ceil(value / step) * step).toPrecision(3);
}
