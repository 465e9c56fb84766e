import { range } from 'd3-array';
import { azimuthsOf, cutAt } from '../../fields/far-field';
import type { FarField } from '../../fields/types';
import { atCentre } from '../../mission/band';
import type { AzimuthCuts } from '../../model/report';
import { toDecibels, toDegrees, toRadians } from '../../model/units';
import { tabulate, elementAt, type ComplexArray } from '../../numeric/complex';
import { rounded } from './patterns';

/** Both hold every multiple of 5°, which are the planes that a range measures. */
const AZIMUTH_STEPS_DEG = { coarse: 5, fine: 2.5 };
/** From nadir to 90°: no plot has the pixels for more. */
const MOST_STEPS = 360;

const inHundredths = (decibels: number): number => Math.round(100 * decibels) / 100 + 0;
const gainsDbi = ({ re, im }: ComplexArray): number[] =>
  Array.from(re, (real, index) => inHundredths(toDecibels(real ** 2 + im[index] ** 2)));

function cutsOf(field: FarField): AzimuthCuts {
  const steps = Math.round(Math.PI / 2 / field.step);
  const stride = Math.ceil(steps / MOST_STEPS);
  const count = Math.floor(steps / stride) + 1;
  const thinned = (samples: ComplexArray): ComplexArray =>
    tabulate(count, (index) => elementAt(samples, index * stride));
  const forward = {
    ...field,
    step: stride * field.step,
    harmonics: field.harmonics.map(({ order, rhcp, lhcp }) => ({ order, rhcp: thinned(rhcp), lhcp: thinned(lhcp) })),
  };
  const { coarse, fine } = AZIMUTH_STEPS_DEG;
  const azimuthDeg = range(0, 360, azimuthsOf(field).length * coarse > 360 ? fine : coarse);
  const cuts = azimuthDeg.map((azimuth) => cutAt(forward, toRadians(azimuth)));
  return {
    frequencyHz: field.frequency,
    azimuthDeg,
    thetaDeg: range(count).map((index) => rounded(toDegrees(index * forward.step))),
    rhcpDbi: cuts.map(({ rhcp }) => gainsDbi(rhcp)),
    lhcpDbi: cuts.map(({ lhcp }) => gainsDbi(lhcp)),
  };
}

/** Of fields by rising frequency. Nothing for a symmetric pattern, whose one cut the report has already. */
export function describeAzimuths(fields: FarField[]): AzimuthCuts[] | undefined {
  if (azimuthsOf(fields[0]).length === 1) return undefined;
  return [...new Set([fields[0], atCentre(fields), fields[fields.length - 1]])].map(cutsOf);
}
