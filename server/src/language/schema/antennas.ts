/** Antennas without a reflector. Each illuminator is one, in its own hand and with its base at the origin. */
import type { IlluminatorSpec } from '../../model/spec';
import { HAND, OFFSET, SIZE } from './common';
import { ILLUMINATORS } from './illuminators';
import { quantity, shape, type Fields, type Shape } from './types';

const POLARIZATION = {
  meaning: 'The hand that the antenna radiates.',
  type: HAND,
  example: 'rhcp',
  otherwise: 'the required hand, else `rhcp`',
} as const;

const OWN_FIELDS: Fields = {
  polarization: POLARIZATION,
  phase_center: {
    meaning: 'The height on the axis about which `tilt` turns the antenna.',
    type: OFFSET,
    example: '0 mm',
    otherwise: 'z = 0',
  },
};

function standingAlone(kind: Shape<IlluminatorSpec>, meaning = kind.meaning, own: Fields = {}): Shape<IlluminatorSpec> {
  const fields = Object.entries(kind.fields).map(([name, field]) => [name, { ...OWN_FIELDS, ...own }[name] ?? field]);
  return {
    ...kind,
    meaning,
    fields: Object.fromEntries(fields) as Fields,
    build(values, surroundings) {
      const polarization = values.polarization ?? surroundings.requiredHand ?? 'rhcp';
      return { ...kind.build({ ...values, polarization }, surroundings), standsAlone: true };
    },
  };
}

const chokeRings = shape(
  'A turned disc with round grooves about a guide. The search shapes them for the goal, and `freeze` writes a `horn`.',
  {
    polarization: POLARIZATION,
    diameter: { meaning: 'The diameter of the disc.', type: SIZE, example: '10 cm', required: true },
    rings: {
      meaning: 'The number of grooves.',
      type: { ...quantity('number', 1, 16), whole: true },
      example: '3',
      otherwise: 'one for each third of a wavelength between the guide and the rim',
    },
    wall: {
      meaning: 'The thickness of each ring, of the guide, and of the metal under the deepest groove.',
      type: SIZE,
      example: '1 mm',
      default: 0.001,
    },
    depth: {
      meaning: 'The most that the body may measure along its axis.',
      type: SIZE,
      example: '40 mm',
      otherwise: 'what the search finds best',
    },
    waveguide_diameter: {
      meaning: 'The inner diameter of the guide.',
      type: SIZE,
      example: '26 mm',
      otherwise: 'searched, among those that carry TE11 alone',
    },
  },
  ({ polarization = 'rhcp', waveguide_diameter, ...dimensions }): IlluminatorSpec => ({
    kind: 'choke_rings',
    hand: polarization,
    guideDiameter: waveguide_diameter,
    ...dimensions,
  }),
);

const { horn, quadrifilar, file, helix, dipoles, ideal, gaussian } = ILLUMINATORS;

const WIDTH: Fields = {
  diameter: {
    ...file.fields.diameter,
    meaning: "The antenna's width.",
    otherwise: 'the metric `diameter` is unchecked',
  },
};

export const ANTENNAS: Record<IlluminatorSpec['kind'], Shape<IlluminatorSpec>> = {
  horn: standingAlone(horn),
  choke_rings: { ...standingAlone(chokeRings), pursuesGoal: true },
  quadrifilar: standingAlone(quadrifilar),
  file: standingAlone(file, "Any simulated or measured antenna, judged at its file's own gain.", WIDTH),
  helix: standingAlone(helix),
  dipoles: standingAlone(dipoles),
  ideal: standingAlone(ideal, ideal.meaning, WIDTH),
  gaussian: standingAlone(gaussian, gaussian.meaning, WIDTH),
};
