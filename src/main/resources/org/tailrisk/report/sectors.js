// The typical ticker of each sector, and the sector's part of the whole.

import { note, part } from './dom.js';
import { capitalised, counted, percent, whole } from './format.js';
import { filled, minor, numberColumn, pagedTable, scaleColumn, textColumn } from './tables.js';
import { rowsOf } from './words.js';

export function sectors(run) {
  const rows = rowsOf(run.sectors.rows);
  if (!rows.some(row => row.sector !== null)) return null;
  const longRun = row => (run.byMes ? row.median_mes : row.median_value_at_risk);
  const leading = run.next.length ? row => row.median_forecast : longRun;
  rows.sort((a, b) => leading(b) - leading(a));
  const drawn = (title, value) => [
    numberColumn(title, value, percent),
    minor(scaleColumn(rows, value)),
  ];
  const columns = [
    textColumn('Sector', row => row.sector ?? 'No sector'),
    minor(numberColumn('Tickers', row => row.tickers, whole)),
    ...(run.next.length ? drawn(capitalised(run.period.next), leading) : []),
    ...drawn('Long run', longRun),
    numberColumn('Share of loss', row => row.loss_share, percent),
    numberColumn('SRISK', row => row.srisk, run.money),
    numberColumn('Share of SRISK', row => row.srisk_share, percent),
  ];
  return part(
    'Sectors',
    note(
      `The median ${run.score.title} of each sector’s tickers.`,
      rows.some(row => row.loss_share !== null) &&
        ' The share of loss is its part of all the market value lost in a rare crash.',
      run.sectors.count > rows.length &&
        ` The table sectors has ${counted(run.sectors.count - rows.length, 'more sector')}.`,
    ),
    pagedTable(15).show(filled(columns, rows), rows, leading),
  );
}
