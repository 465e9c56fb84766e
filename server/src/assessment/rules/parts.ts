/** Supports, other metal and build errors: what the model cannot take, and what a spec has left out. */
import { baseRim } from '../../antennas/supports';
import { pathLength } from '../../geometry/curves';
import { partsBeyondOptics } from '../../geometry/structure';
import { highestFrequency } from '../../mission/band';
import type { Finding, Remedy } from '../../model/finding';
import { LIMITS } from '../../model/limits';
import type { SupportSpec } from '../../model/parts';
import { wavelength } from '../../model/units';
import { listed, millimetres, significant } from '../../model/wording';
import { METHOD_NAMES } from '../../solvers/method';
import { fault, note, warning, type ResultRule, type SpecRule } from './types';

/** In wavelengths inside the dielectric. At this thickness a thin wall scatters within 3 % of a real one. */
const THICKEST_WALL = 0.096;
/** In wavelengths. Across a narrower gap a strut couples to its neighbour more finely than the model follows. */
const NARROWEST_GAP = 1 / 25;
/** In wavelengths: how far a build's errors may move any point for its parts to act on themselves as drawn. */
const LARGEST_ERROR = 1 / 4;

function wallFaults(support: SupportSpec, place: string, shortest: number): Finding[] {
  if (!support.wall) return [];
  const { thickness, permittivity } = support.wall;
  const thin = (THICKEST_WALL * shortest) / Math.sqrt(permittivity);
  const thickest = Math.min(thin, 'diameter' in support ? support.diameter / 4 : Infinity);
  if (thickness <= thickest) return [];
  const reason = thickest === thin ? 'at this permittivity and frequency' : "which is a quarter of the tube's diameter";
  const message = `The model takes a wall of up to ${millimetres(thickest)}, ${reason}, and this one is ${millimetres(thickness)}.`;
  return [fault('wall-too-thick', `${place}.wall`, message)];
}

function gapWarnings(support: SupportSpec, place: string, shortest: number): Finding[] {
  if (!('gap' in support) || support.wall || support.gap >= Math.min(NARROWEST_GAP * shortest, support.diameter))
    return [];
  const message =
    `A gap of ${millimetres(support.gap)} is finer than the model resolves, and the error estimate does not cover ` +
    `that. Make it at least ${millimetres(Math.min(NARROWEST_GAP * shortest, support.diameter))}.`;
  return [warning('strut-gap-narrow', `${place}.gap`, message)];
}

export const partsInReach: SpecRule = (spec) => {
  const shortest = wavelength(highestFrequency(spec));
  const ofSupports = (spec.supports ?? []).flatMap((support, index) =>
    [wallFaults, gapWarnings].flatMap((check) => check(support, `support[${index}]`, shortest)),
  );
  const ofMetal = (spec.metal ?? []).flatMap(({ outline }, index) => {
    const extent = Math.max(pathLength(outline), ...outline.flat().map(Math.abs)) / shortest;
    if (extent <= LIMITS.fullWaveWavelengthsAcross / 2) return [];
    const message =
      `This outline runs for ${significant(extent, 4)} wavelengths, and the limit is ` +
      `${LIMITS.fullWaveWavelengthsAcross / 2}. Check "unit", or keep only the metal near the antenna.`;
    return [fault('metal-too-large', `metal[${index}].outline`, message)];
  });
  return [...ofSupports, ...ofMetal];
};

export const buildErrorsInReach: SpecRule = (spec) => {
  if (!spec.asBuilt) return [];
  const largest = LARGEST_ERROR * wavelength(highestFrequency(spec));
  const { shift, ovality } = spec.asBuilt;
  const errors = Object.entries({ shift_x: shift[0], shift_y: shift[1], ovality: ovality[0] });
  return errors.flatMap(([field, error]) => {
    if (Math.abs(error) <= largest) return [];
    const message = `The model takes a build that is out of true by up to a quarter wavelength, ${millimetres(largest)}.`;
    return [fault('build-error-too-large', `as_built.${field}`, message)];
  });
};

export const partsNotModelled: ResultRule = ({ antenna: { parts }, method }) => {
  const names = partsBeyondOptics(parts);
  if (method === 'full_wave' || names.length === 0) return [];
  const at =
    [...parts.rods, ...parts.sheets].find(({ label }) => label)?.place ?? (parts.pose ? 'as_built' : 'reflector');
  const message = `Only full wave models the ${listed(names)}. By ${METHOD_NAMES[method]}, whatever they could change is unchecked.`;
  const remedy = { title: 'Solve by full wave', edits: [{ set: 'solver.method', value: 'full_wave' }] };
  return [{ ...warning('parts-not-modelled', at, message), remedies: [remedy] }];
};

const adding = (title: string, kind: string, fields: string[]): Remedy => ({
  title,
  edits: [{ append: [`support ${kind} {`, ...fields.map((field) => `  ${field}`), '}'].join('\n') }],
});

/** The sizes are those that suit X band, scaled with the wavelength. */
export const noSupport: ResultRule = ({ spec, antenna: { illuminator, reflector } }) => {
  if (!reflector || spec.supports?.length) return [];
  const size = (wavelengths: number): string => `${significant(1000 * wavelengths * wavelength(spec.frequency), 1)} mm`;
  const [rho, z] = illuminator.outline.at(-1) ?? baseRim(illuminator) ?? [wavelength(spec.frequency) / 2, 0];
  const [radius, offset] = [rho, z].map((length) => `${significant(1000 * length, 4)} mm`);
  const dielectric = [`wall: ${size(0.013)}`, 'permittivity: 3.3'];
  const top = baseRim(illuminator) ? [] : [`top_radius: ${radius}`];
  // A strut meets the rim at a slant, and may still touch it a diameter short.
  const struts = ['count: 3', `diameter: ${size(0.16)}`, `gap: ${size(0.3)}`, ...top];
  const remedies = [
    adding('Hold it on a dielectric tube', 'shell', [
      ...dielectric,
      `top_radius: ${radius}`,
      `top_offset: ${offset}`,
      `foot_radius: ${radius}`,
    ]),
    adding('Hold it on three dielectric struts', 'struts', [...struts, ...dielectric]),
    adding('Hold it on three metal struts', 'struts', struts),
  ];
  const message =
    'Nothing holds the illuminator in this model. A real support changes the pattern by decibels: add one.';
  return [{ ...note('no-support', 'illuminator', message), remedies }];
};
