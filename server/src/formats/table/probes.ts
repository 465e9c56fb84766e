/** Tables with one level in a row, where a column or a line above says which polarisation it is of. */
import { interpolateLinear } from '../../numeric/local-cubic';
import { largest, smallest } from '../arrays';
import { ambiguous, excerpt } from '../error';
import { componentNamed, plain, type Component } from './headings';
import type { NamedColumn, PatternColumns } from './pattern-columns';
import type { Table } from './read-table';
import { labelled, mapSamples, type SampledTable, type Samples } from './samples';

/** For each row, its place in `components`; −1 where it has none. */
interface Probes {
  components: Component[];
  ofRow: Float64Array;
}

const PARTS = ['magnitude', 'phase', 're', 'im'];
/** Degrees. */
const PROBE_LEEWAY = 2;
const CURE = 'Write RHCP and LHCP, V and H, theta and phi, co and cross, or a probe angle of 0 and 90';

function ofWords(table: Table, { texts, codes }: NonNullable<NamedColumn['words']>): Probes | undefined {
  const named = texts.map(componentNamed);
  const strange = named.indexOf(undefined);
  if (strange >= 0 && texts.length === 1) return undefined;
  if (strange >= 0) {
    const message = `The polarisation ${excerpt(texts[strange])} is not understood. ${CURE}, or \`skip\` the column in \`columns\`.`;
    throw ambiguous('columns', message, table.lines[codes.indexOf(strange + 1)]);
  }
  const components = [...new Set(named.flatMap((component) => component ?? []))];
  const places = named.map((component) => components.findIndex((other) => other === component));
  // A spreadsheet names it once, at the head of its block.
  let last = -1;
  return { components, ofRow: table.lines.map((_, row) => (last = codes[row] > 0 ? places[codes[row] - 1] : last)) };
}

function ofAngles(table: Table, angles: Float64Array): Probes | undefined {
  const first = smallest(angles);
  if (!(largest(angles) - first > 0.5)) return undefined;
  const ofRow = angles.map((angle) => [0, 90].findIndex((turn) => Math.abs(angle - first - turn) <= PROBE_LEEWAY));
  if (!ofRow.includes(-1) && ofRow.includes(1)) return { components: ['probe0', 'probe90'], ofRow };
  const message = `The probe's angles are not two that lie 90° apart. ${CURE}, or \`skip\` the column in \`columns\`.`;
  throw ambiguous('columns', message, table.lines[Math.max(0, ofRow.indexOf(-1))]);
}

/** From lines such as `Polarization: H`, `Probe = 90` or `RHCP`. */
function ofLabels(table: Table): Probes | undefined {
  const wordIn = (text: string): string | undefined =>
    /(?:\bpol[a-z]*|probe)\b\.?(?: angle| axis)?[\s:=,;"]+([a-z\d-]+)/.exec(plain(text))?.[1] ??
    /^\W*([a-z]+(?:[ _-]?pol[a-z]*)?)\W*$/.exec(plain(text))?.[1];
  const angles = labelled(
    table,
    (text) => (/^-?\d/.test(wordIn(text) ?? '') ? parseFloat(wordIn(text) ?? '') : undefined),
    NaN,
  );
  if (largest(angles) > smallest(angles)) return ofAngles(table, angles);

  // By themselves, "vertical" and "horizontal" as often name two cuts.
  const speaksOfProbe = table.labels.some(({ text }) => /pol|probe/i.test(text));
  const components: Component[] = [];
  const ofRow = labelled(
    table,
    (text) => {
      const component = componentNamed(wordIn(text) ?? '');
      if (!component || (!speaksOfProbe && !/hcp|co|cross/.test(component))) return undefined;
      return components.includes(component) ? components.indexOf(component) : components.push(component) - 1;
    },
    -1,
  );
  return components.length === 0 || ofRow.includes(-1) ? undefined : { components, ofRow };
}

function findProbes(table: Table, { polarization, remarks }: PatternColumns): Probes | undefined {
  const words =
    polarization?.words ??
    remarks.find((column) => !/plane|cut/.test(column.name) && column.words?.texts.every(componentNamed))?.words;
  if (words) return ofWords(table, words);
  return polarization ? ofAngles(table, polarization.values) : ofLabels(table);
}

/** The values of the rows `own` at the directions of the rows `wanted`, along each cut. NaN beyond its ends. */
function resampled(samples: Samples, key: string, own: number[], wanted: number[]): Float64Array {
  const { theta, phi, frequency, [key]: values = theta } = samples;
  const cutOf = (row: number): string => `${frequency[row]} ${((phi[row] % 360) + 360) % 360}`;
  const cuts = new Map<string, { nodes: number[]; values: number[] }>();
  for (const row of own.filter((one) => !Number.isNaN(values[one] + theta[one])).sort((a, b) => theta[a] - theta[b])) {
    const cut = cuts.get(cutOf(row)) ?? { nodes: [], values: [] };
    cuts.set(cutOf(row), cut);
    if (cut.nodes.at(-1) === theta[row]) continue;
    const turns = key.endsWith('phase') ? Math.round(((cut.values.at(-1) ?? 0) - values[row]) / (2 * Math.PI)) : 0;
    cut.nodes.push(theta[row]);
    cut.values.push(values[row] + 2 * Math.PI * turns);
  }
  return Float64Array.from(wanted, (row) => {
    const cut = cuts.get(cutOf(row));
    if (!cut || theta[row] < cut.nodes[0] || theta[row] > cut.nodes[cut.nodes.length - 1]) return NaN;
    const value = interpolateLinear(cut.nodes, cut.values, theta[row]);
    return key.endsWith('magnitude') ? Math.max(value, 0) : value;
  });
}

/** Gives each polarisation columns of its own, at the directions of the one with the most rows. */
export function separateProbes(table: Table, columns: PatternColumns, sampled: SampledTable): SampledTable {
  const { samples, gains } = sampled;
  const parts = PARTS.filter((part) => samples[`level ${part}`]);
  const probes = parts.length > 0 ? findProbes(table, columns) : undefined;
  if (!probes) return sampled;
  const { components, ofRow } = probes;
  const rows = components.map((): number[] => []);
  samples.line.forEach((line, row) => {
    const place = ofRow[row % ofRow.length];
    if (place < 0) throw ambiguous('columns', 'This row does not name its polarisation, as the others do.', line);
    rows[place].push(row);
  });
  const fullest = rows.reduce((best, next) => (next.length > best.length ? next : best));
  const separated = mapSamples(samples, (values) => Float64Array.from(fullest, (row) => values[row]));
  for (const part of parts) {
    const key = `level ${part}`;
    components.forEach((component, place) => {
      separated[`${component} ${part}`] =
        rows[place] === fullest ? separated[key] : resampled(samples, key, rows[place], fullest);
    });
    separated[key] = undefined;
  }
  const isAside = (note: string): boolean =>
    columns.remarks.some(({ heading, words }) => words?.texts.every(componentNamed) && note.includes(excerpt(heading)));
  return {
    ...sampled,
    samples: separated,
    gains: new Set(gains.has('level') ? [...gains, ...components] : gains),
    notes: sampled.notes.filter((note) => !isAside(note)),
  };
}
