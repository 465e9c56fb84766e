/** Design tables, as the command line and the editor ask for them and show them. */
import { bandText, fixed, frequencyText, METHOD_NAMES, radiusText } from '../figures/wording';
import { LIMITS } from '../model/limits';
import type { TableParams } from '../model/protocol';
import type { DesignRow, DesignTable } from '../model/report';
import { alignColumns, csvText } from './columns';
import { positiveQuantities, usageError } from './flags';
import { tableJson } from './json/table';
import type { SoundSpec } from './outcome';
import { scheduler, type TaskOptions } from './scheduler';

const COEFFICIENTS = ['a', 'b', 'c', 'd', 'e'];

interface Grid {
  peaks: number[];
  distances: number[];
}

export function parseGrid(peakList: string, distanceList: string): Grid {
  const peaks = positiveQuantities('Peaks', peakList, 'angle', 'deg');
  const distances = positiveQuantities('Distances', distanceList, 'length');
  if (peaks.some((peak) => peak >= Math.PI / 2)) throw usageError('Peaks: each must be less than 90° off nadir.');
  const rows = peaks.length * distances.length;
  if (rows <= LIMITS.tableRows) return { peaks, distances };
  throw usageError(`That makes ${rows} rows, and the limit is ${LIMITS.tableRows}. Give fewer peaks or distances.`);
}

export const tabulate = ({ spec }: SoundSpec, grid: Grid, options: TaskOptions): Promise<DesignTable> =>
  scheduler.run('table', { spec, ...grid }, options);

const centimetres = (millimetres: number): number => Number((millimetres / 10).toPrecision(12));

function textCells({ targetPeakDeg, result }: DesignRow): string[] {
  if (!result) return [`${targetPeakDeg}°`, '–'];
  const { peakAngleDeg, peakGainDbi, nadirDeltaDb, polynomial } = result;
  return [
    `${targetPeakDeg}°`,
    `${fixed(peakAngleDeg, 1)}°`,
    fixed(peakGainDbi, 2),
    fixed(nadirDeltaDb, 1),
    radiusText(polynomial),
    ...polynomial.coefficients.map(String),
  ];
}

function notesOn({ targetPeakDeg, result, problems }: DesignRow): string[] {
  const { fits = true, maxErrorMm = 0 } = result?.polynomial ?? {};
  const misfit = `The polynomial's fit error is ${fixed(maxErrorMm, 2)} mm: export the profile to build this row.`;
  return [...problems, ...(fits ? [] : [misfit])].map((note) => `  ${targetPeakDeg}°: ${note}`);
}

function scopeOf(table: DesignTable): string {
  const centre = frequencyText(table.frequencyHz);
  if (table.bandwidthHz === 0) return `Every figure is at ${centre}.`;
  return `Peak and gain are at the centre, ${centre}. Nadir delta is the worst from ${bandText(table)}.`;
}

function toText(design: DesignTable): string {
  const { method, rows } = design;
  const header = ['Target', 'Peak', 'Gain, dBi', 'Nadir delta, dB', 'Radius, cm', ...COEFFICIENTS];
  const sections = [...new Set(rows.map(({ distanceMm }) => distanceMm))].flatMap((distance) => {
    const own = rows.filter(({ distanceMm }) => distanceMm === distance);
    const table = alignColumns([header, ...own.map(textCells)], 'r'.repeat(header.length));
    return ['', `Distance ${centimetres(distance)} cm`, ...table, ...own.flatMap(notesOn)];
  });
  const title = `Shaped reflectors (${METHOD_NAMES[method]})`;
  return [title, scopeOf(design), 'z = a x + b x² + c x³ + d x⁴ + e x⁵, with x and z in cm', ...sections, ''].join(
    '\n',
  );
}

const CSV_COLUMNS: Record<string, (row: DesignRow) => unknown> = {
  distance_cm: ({ distanceMm }) => centimetres(distanceMm),
  target_peak_deg: ({ targetPeakDeg }) => targetPeakDeg,
  peak_angle_deg: ({ result }) => result?.peakAngleDeg,
  peak_gain_dbi: ({ result }) => result?.peakGainDbi,
  nadir_delta_db: ({ result }) => result?.nadirDeltaDb,
  radius_cm: ({ result }) => result?.polynomial.radiusCm,
  ...Object.fromEntries(
    COEFFICIENTS.map((name, power) => [name, ({ result }: DesignRow) => result?.polynomial.coefficients[power]]),
  ),
  fit_error_mm: ({ result }) => result?.polynomial.maxErrorMm,
  fits: ({ result }) => result?.polynomial.fits,
  problems: ({ problems }) => problems.join(' '),
};

function toCsv({ rows }: DesignTable): string {
  const data = rows.map((row) => Object.values(CSV_COLUMNS).map((cell) => cell(row)));
  return csvText(Object.keys(CSV_COLUMNS), data);
}

const RENDERERS: Record<TableParams['format'], (table: DesignTable) => string> = {
  text: toText,
  csv: toCsv,
  json: (table) => `${JSON.stringify(tableJson(table), undefined, 2)}\n`,
};

export const renderTable = (table: DesignTable, format: TableParams['format']): string => RENDERERS[format](table);
