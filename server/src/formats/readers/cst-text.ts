/** CST's ASCII export: two angles, a total, magnitude and phase of two components, and the axial ratio. */
import { fromDecibels, toRadians } from '../../model/units';
import { excerpt, unsuitable } from '../error';
import { fieldPattern, fromPolar, type Basis, type Components } from '../field';
import { Lines } from '../lines';
import { refuseUnfinishedSweep, type PatternFormat } from '../pattern';
import { regridLudwig2, type Ludwig2Grid } from './ludwig2';

const HEADER = /^[^[\n]*\[deg\.?\s*\][^[\n]*\[deg\.?\s*\]\s*Abs\(.*Phase\(.*Phase\(/i;
const GAINS = /^abs\((dir|gain|grlz)/;

/** By the name of the first component, which CST cuts to five letters. */
const PAIRS: Partial<Record<string, { basis: Basis | Ludwig2Grid; isReversed?: boolean }>> = {
  theta: { basis: 'spherical' },
  horiz: { basis: 'ludwig3' },
  cross: { basis: 'ludwig3' },
  left: { basis: 'circular', isReversed: true },
  right: { basis: 'circular' },
  azimu: { basis: 'azimuth-elevation' },
  alpha: { basis: 'alpha-epsilon' },
};
const LUDWIG2_GRIDS: Partial<Record<string, Ludwig2Grid>> = { elev: 'azimuth-elevation', alph: 'alpha-epsilon' };

/** Gain and power density are powers; a field is not. */
function amplitudes(values: Float64Array, heading: string, quantity: string): Float64Array {
  if (heading.includes('[db')) return values.map((level) => Math.sqrt(fromDecibels(level)));
  const isPower = GAINS.test(quantity) || quantity.startsWith('abs(p');
  return isPower ? values.map((power) => Math.sqrt(Math.max(power, 0))) : values;
}

export const cstText: PatternFormat = {
  name: 'cst-ascii',
  title: 'CST ASCII export',
  recognises: (start) => HEADER.test(start.trimStart().slice(0, 400)),
  read(text) {
    const lines = new Lines(text);
    const header = lines.nextFilled() ?? '';
    const names: string[] =
      header
        .replace(/\s/g, '')
        .toLowerCase()
        .match(/[^\]]+\]/g) ?? [];
    const [firstAngle, , quantity, firstComponent] = names;
    const pair = PAIRS[/\((\w{1,5})/.exec(firstComponent)?.[1] ?? ''];
    const grid = LUDWIG2_GRIDS[firstAngle.slice(0, 4)];
    const cure = 'Export directivity, gain or the E-field, in spherical coordinates.';
    if (!pair || names.length < 7 || /^abs\((rcs|h\))/.test(quantity)) {
      throw unsuitable(`The columns ${excerpt(`${quantity} ${firstComponent}`)} are not read. ${cure}`, lines.number);
    }
    if (/^[\s-]+$/.test(lines.peek(() => lines.nextFilled()) ?? '')) lines.nextFilled();

    // The total is left aside: some exports put another quantity under its heading.
    const [first, second, , ...parts] = lines.rowsUntil(names.length);
    refuseUnfinishedSweep({ theta: first, phi: second }, lines.number);
    const [a, b] = [0, 2].map((at) =>
      fromPolar(amplitudes(parts[at], names[3 + at], quantity), parts[at + 1].map(toRadians)),
    );
    const components: Components = pair.isReversed ? [b, a] : [a, b];
    const calibration = GAINS.test(quantity) ? { gainFactor: 1 } : 'relative';
    const efficiency = quantity.startsWith('abs(dir') ? 1 : undefined;

    if (grid && (pair.basis === grid || pair.basis === 'circular')) {
      const spherical = regridLudwig2(grid, first, second, components, pair.basis === 'circular');
      return { patterns: [{ ...fieldPattern(spherical, 'spherical', spherical.components, calibration), efficiency }] };
    }
    if (grid || pair.basis === 'azimuth-elevation' || pair.basis === 'alpha-epsilon') {
      throw unsuitable(`The angles and the components belong to different coordinates. ${cure}`, 1);
    }
    const directions = firstAngle.startsWith('phi') ? { theta: second, phi: first } : { theta: first, phi: second };
    return { patterns: [{ ...fieldPattern(directions, pair.basis, components, calibration), efficiency }] };
  },
};
