/** Antennas without a reflector. Each illuminator is one, in its own hand and with its base at the origin. */
import type { IlluminatorSpec } from '../../model/spec';
import { HAND, OFFSET } from './common';
import { ILLUMINATORS } from './illuminators';
import type { Fields, Shape } from './types';

const OWN_FIELDS: Fields = {
  polarization: {
    meaning: 'The hand that the antenna radiates.',
    type: HAND,
    example: 'rhcp',
    otherwise: 'the required hand, else `rhcp`',
  },
  phase_center: {
    meaning: 'The height on the axis about which `tilt` turns the antenna.',
    type: OFFSET,
    example: '0 mm',
    otherwise: 'z = 0',
  },
};

function standingAlone(
  shape: Shape<IlluminatorSpec>,
  meaning = shape.meaning,
  own: Fields = {},
): Shape<IlluminatorSpec> {
  const fields = Object.entries(shape.fields).map(([name, field]) => [name, { ...OWN_FIELDS, ...own }[name] ?? field]);
  return {
    ...shape,
    meaning,
    fields: Object.fromEntries(fields) as Fields,
    build(values, surroundings) {
      const polarization = values.polarization ?? surroundings.requiredHand ?? 'rhcp';
      return { ...shape.build({ ...values, polarization }, surroundings), standsAlone: true };
    },
  };
}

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
  quadrifilar: standingAlone(quadrifilar),
  file: standingAlone(file, "Any simulated or measured antenna, judged at its file's own gain.", WIDTH),
  helix: standingAlone(helix),
  dipoles: standingAlone(dipoles),
  ideal: standingAlone(ideal, ideal.meaning, WIDTH),
  gaussian: standingAlone(gaussian, gaussian.meaning, WIDTH),
};
