// A forecast VaR over the losses that followed.

import {
  BLUE,
  GREY,
  VERMILION,
  axis,
  axisPercent,
  dots,
  figure,
  line,
  plot,
  timeAxis,
  tooltip,
} from './charts.js';
import {
  DAY,
  capitalised,
  counted,
  fixed,
  isoDate,
  levelPercent,
  percent,
  whole,
} from './format.js';
import { rowsOf } from './words.js';

/** Each day is { day, loss, limit, exceeded }. */
function lossesAgainstVar(days, level, yAxis, format, barMaxWidth) {
  const points = (list, value) => list.map(one => [one.day * DAY, value(one)]);
  const loss = one => one.loss;
  const beyond = days.filter(one => one.exceeded);
  const title = `${levelPercent(level)} VaR`;
  const lines = hits => {
    const one = days.find(({ day }) => day * DAY === hits[0].value[0]);
    return [isoDate(one.day), `Loss ${format(one.loss)}`, `${title} ${format(one.limit)}`];
  };
  return plot(
    timeAxis(),
    yAxis,
    [
      {
        name: 'Loss',
        type: 'bar',
        data: points(days, loss),
        color: GREY,
        barMaxWidth,
        barMinWidth: 0.6,
        emphasis: { disabled: true },
      },
      line(
        title,
        points(days, one => one.limit),
        BLUE,
      ),
      { ...dots('Exceedance', points(beyond, loss), VERMILION, 8), itemStyle: { opacity: 1 } },
    ],
    tooltip('axis', lines),
  );
}

export function forecastPlot(run, { forecasts }, allDays) {
  if (!forecasts) return null;
  const {
    level,
    days: { value_at_risk: limits },
    exceeded,
  } = forecasts;
  const days = allDays
    .slice(-limits.length)
    .map((one, t) => ({ ...one, limit: limits[t], exceeded: exceeded.includes(one.day) }));
  const scored = days.filter(one => one.limit !== null).length;
  const beyond = days.filter(one => one.exceeded);
  return figure(
    'Forecast VaR against the losses that followed',
    `${whole(beyond.length)} of the last ${whole(scored)} losses exceeded the VaR that was forecast a ${run.period.unit} before. A right forecast gives ${fixed(scored * (1 - level), 1)} on average in ${counted(scored, run.period.unit)}. Gains are below zero.`,
    300,
    lossesAgainstVar(days, level, axis(capitalised(run.lossName), 48, axisPercent), percent, 2),
  );
}

/** A portfolio's loss is published on a later date than its VaR, and is drawn at the VaR's. */
export function publishedPlot(run, one) {
  const rows = rowsOf(one.detail.history);
  const following = new Map(rows.map(row => [row.previous_date, row]));
  const days = rows.map(row => ({
    day: row.date,
    limit: row['value_at_risk' + one.unit],
    loss: following.get(row.date)?.['last_loss' + one.unit] ?? null,
    exceeded: following.get(row.date)?.exceeded,
  }));
  if (days.filter(day => day.limit !== null).length < 2) return null;
  const compact = new Intl.NumberFormat('en-US', {
    notation: 'compact',
    maximumSignificantDigits: 3,
  });
  const yAxis = one.inMoney
    ? axis(one.currency ? `Loss in ${one.currency}` : 'Loss', 48, value => compact.format(value))
    : axis('Loss', 48, axisPercent);
  return figure(
    'Published VaR against the losses that followed',
    `Each published date’s VaR, and what that date’s holdings lost in the next ${run.period.unit}. Gains are below zero.`,
    260,
    lossesAgainstVar(days, run.portfolios.level, yAxis, one.format, 10),
  );
}
