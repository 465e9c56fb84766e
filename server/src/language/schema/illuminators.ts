import { LIMITS } from '../../model/limits';
import { oppositeHand, type Cavity, type Hand, type HelixSpec, type IlluminatorSpec } from '../../model/spec';
import { toRadians } from '../../model/units';
import { tidy } from '../units';
import { FREQUENCY, HAND, OFFSET, PATTERN_FILE_FIELDS, patternHints, SIZE, SIZE_OR_ZERO } from './common';
import { inMetres, LENGTH_UNIT, OUTLINE } from './points';
import { quantity, shape, words, type Fields, type Shape, type Surroundings, type Values } from './types';

const polarization = {
  meaning: 'The hand that the illuminator radiates. The reflector reverses it.',
  type: HAND,
  example: 'lhcp',
  otherwise: 'the opposite of the required hand, else `lhcp`',
} as const;

function handOf(written: Hand | undefined, { requiredHand = 'rhcp' }: Surroundings): Hand {
  return written ?? oppositeHand(requiredHand);
}

const diameter = {
  meaning: "The width of the illuminator's body, from which `blockage` is found.",
  type: SIZE,
  example: '44 mm',
  otherwise: '`blockage` is unchecked',
} as const;

const BEAM_FIELDS = {
  polarization,
  beamwidth: {
    meaning: 'The whole angle between the two directions in which the pattern is `taper` down.',
    type: quantity('angle', 1, 179),
    example: '110 deg',
    required: true,
  },
  taper: {
    meaning: 'How far the pattern is down at half the `beamwidth` from its axis.',
    type: quantity('ratio', 0.1, 60),
    example: '10 dB',
    default: 10,
  },
  diameter,
} as const satisfies Fields;

function beam(kind: 'ideal' | 'gaussian', meaning: string): Shape<IlluminatorSpec> {
  return shape(meaning, BEAM_FIELDS, (values, surroundings) => ({
    kind,
    hand: handOf(values.polarization, surroundings),
    beamwidth: toRadians(values.beamwidth),
    taperDb: values.taper,
    diameter: values.diameter,
  }));
}

const CAVITY_FIELDS = {
  cavity_diameter: { meaning: 'The diameter of the base plate and of the cup on it.', type: SIZE, example: '28 mm' },
  cavity_depth: {
    meaning: "The height of the cup's cylindrical wall; 0 leaves a bare plate.",
    type: SIZE_OR_ZERO,
    example: '10 mm',
    default: 0,
    needs: ['cavity_diameter'],
  },
  mouth_diameter: {
    meaning: "The diameter of the open end of a cone on the cup's rim.",
    type: SIZE,
    example: '44 mm',
    otherwise: 'no cone',
    needs: ['cavity_diameter', 'flare_length'],
  },
  flare_length: {
    meaning: 'The length of that cone along the axis.',
    type: SIZE_OR_ZERO,
    example: '15 mm',
    otherwise: 'no cone',
    needs: ['cavity_diameter', 'mouth_diameter'],
  },
  phase_center: {
    meaning: "The point from which the reflector's `distance` is measured, from the base plate toward the reflector.",
    type: OFFSET,
    example: '29 mm',
    otherwise: 'computed from the pattern',
    needs: ['cavity_diameter'],
  },
} as const satisfies Fields;

function cavityOf(cupDiameter: number, values: Values<typeof CAVITY_FIELDS>): Cavity {
  return {
    diameter: cupDiameter,
    depth: values.cavity_depth,
    mouthDiameter: values.mouth_diameter ?? cupDiameter,
    flareLength: values.flare_length ?? 0,
  };
}

const dipoles = shape(
  'Crossed short dipoles in quadrature, bare or in a cavity.',
  {
    polarization,
    height: {
      meaning: 'The height of the dipoles above the base plate; a quarter wavelength is usual.',
      type: SIZE,
      example: '9.4 mm',
      needs: ['cavity_diameter'],
    },
    ...CAVITY_FIELDS,
    cavity_diameter: { ...CAVITY_FIELDS.cavity_diameter, otherwise: 'bare dipoles', needs: ['height'] },
  },
  (values, surroundings): IlluminatorSpec => ({
    kind: 'dipoles',
    hand: handOf(values.polarization, surroundings),
    height: values.height ?? 0,
    cavity: values.cavity_diameter === undefined ? undefined : cavityOf(values.cavity_diameter, values),
    phaseCenter: values.phase_center,
  }),
);

const HELIX_FIELDS = {
  polarization,
  turns: {
    meaning: 'The number of turns, which need not be whole.',
    type: quantity('number', 1, LIMITS.helixTurns),
    example: '6',
    required: true,
  },
  helix_diameter: {
    meaning: "The diameter of the winding, to the wire's centre. A circumference near one wavelength is usual.",
    type: SIZE,
    example: '12 mm',
    required: true,
  },
  pitch_angle: {
    meaning: 'The angle at which the wire climbs.',
    type: quantity('angle', 1, 60),
    example: '13 deg',
    default: 13,
  },
  wire_diameter: {
    meaning: 'The thickness of the wire.',
    type: SIZE,
    example: '0.6 mm',
    otherwise: '`helix_diameter` / 20',
  },
  lead: {
    meaning: 'The straight wire from the base plate to the first turn.',
    type: SIZE,
    example: '2 mm',
    otherwise: '`helix_diameter` / 6',
  },
  line_impedance: {
    meaning: 'The impedance of the feed line, against which `vswr` is found.',
    type: quantity('impedance', 1, 1000),
    example: '50 ohm',
    default: 50,
  },
  matching: {
    meaning: 'What lies between the line and the helix.',
    type: words({
      none: 'The line feeds the helix directly.',
      quarter_wave: 'A quarter-wave transformer.',
    }),
    example: 'quarter_wave',
    default: 'none',
  },
  matching_frequency: {
    meaning: 'The frequency for which a `quarter_wave` transformer is cut.',
    type: FREQUENCY,
    example: '8 GHz',
    otherwise: 'the centre of the band',
    needs: ['matching'],
  },
  matching_impedance: {
    meaning: 'The impedance of that transformer.',
    type: quantity('impedance', 0.1, 10_000),
    example: '85 ohm',
    otherwise: 'the best for the feed alone, at the centre of the band',
    needs: ['matching'],
  },
  ...CAVITY_FIELDS,
  cavity_diameter: { ...CAVITY_FIELDS.cavity_diameter, required: true },
} as const satisfies Fields;

const QUADRIFILAR_FIELDS = {
  ...HELIX_FIELDS,
  turns: {
    ...HELIX_FIELDS.turns,
    meaning: 'The number of turns of each arm, which need not be whole.',
    type: quantity('number', 0.25, LIMITS.helixTurns),
    example: '2.5',
  },
  helix_diameter: {
    ...HELIX_FIELDS.helix_diameter,
    meaning: "The diameter of the winding, to the wires' centres. A sixth of a wavelength is usual.",
    example: '22 mm',
  },
  pitch_angle: { ...HELIX_FIELDS.pitch_angle, type: quantity('angle', 1, 85), example: '50 deg', default: 50 },
  line_impedance: { ...HELIX_FIELDS.line_impedance, meaning: "The impedance of each arm's line." },
  cavity_diameter: { ...HELIX_FIELDS.cavity_diameter, example: '80 mm' },
} as const satisfies Fields;

const wound =
  (kind: HelixSpec['kind']) =>
  (values: Values<typeof HELIX_FIELDS | typeof QUADRIFILAR_FIELDS>, surroundings: Surroundings): HelixSpec => ({
    kind,
    hand: handOf(values.polarization, surroundings),
    turns: values.turns,
    helixDiameter: values.helix_diameter,
    pitchAngle: toRadians(values.pitch_angle),
    wireDiameter: values.wire_diameter ?? tidy(values.helix_diameter / 20),
    lead: values.lead ?? tidy(values.helix_diameter / 6),
    lineImpedance: values.line_impedance,
    matching: values.matching,
    matchingFrequency: values.matching_frequency,
    matchingImpedance: values.matching_impedance,
    cavity: cavityOf(values.cavity_diameter, values),
    phaseCenter: values.phase_center,
  });

const helix = shape(
  'An axial-mode helix on a plate or in a cavity, solved from its dimensions.',
  HELIX_FIELDS,
  wound('helix'),
);

const quadrifilar = shape(
  'Four helical arms on a plate, open at their ends, fed in quadrature and wound against the hand that they radiate.',
  QUADRIFILAR_FIELDS,
  wound('quadrifilar'),
);

const horn = shape(
  'A round waveguide that carries a circularly polarised TE11 wave, and a sheet of any outline on its mouth.',
  {
    polarization,
    waveguide_diameter: {
      meaning: 'The inner diameter of the guide. From 0.59 to 0.76 wavelengths it carries TE11 alone.',
      type: SIZE,
      example: '26 mm',
      required: true,
    },
    waveguide_length: {
      meaning: 'From the closed end of the guide to its mouth, at least one diameter. The port inside is matched.',
      type: SIZE,
      example: '50 mm',
      otherwise: 'twice `waveguide_diameter`',
    },
    unit: { meaning: 'The unit of the numbers in `outline`.', type: LENGTH_UNIT, example: 'mm', needs: ['outline'] },
    outline: {
      meaning:
        "The corners of a thin sheet that goes on from the guide's mouth, with z from the mouth along the beam. " +
        'It may fold, and a last point on the axis closes the body.',
      type: { ...OUTLINE, mayBeOnePoint: true },
      example: '[[22, 15]]',
      otherwise: 'an open guide',
      needs: ['unit'],
    },
    phase_center: {
      meaning: "The point from which the reflector's `distance` is measured, from the guide's mouth along the beam.",
      type: OFFSET,
      example: '5 mm',
      otherwise: 'computed from the pattern',
    },
  },
  (values, surroundings): IlluminatorSpec => ({
    kind: 'horn',
    hand: handOf(values.polarization, surroundings),
    guideDiameter: values.waveguide_diameter,
    guideLength: values.waveguide_length ?? 2 * values.waveguide_diameter,
    outline: values.outline && values.unit ? inMetres(values.outline, values.unit, 'outline') : [],
    phaseCenter: values.phase_center,
  }),
);

const file = shape(
  'A simulated or measured pattern, read from a file.',
  {
    polarization,
    ...PATTERN_FILE_FIELDS,
    excitation: {
      meaning: 'How the pattern in the file is driven.',
      type: words({
        as_saved: 'The pattern as it is.',
        quadrature: 'A linear feed plus a copy turned by 90° and a quarter period, which makes `polarization`.',
      }),
      example: 'quadrature',
      default: 'as_saved',
    },
    loss: {
      meaning: 'What becomes of the power that a file in dBi does not radiate.',
      type: words({
        as_stated: "The file's own gain stands, so its loss is in every result.",
        none: 'The pattern is scaled until it radiates all that is fed.',
      }),
      example: 'none',
      default: 'as_stated',
    },
    diameter,
    phase_center: {
      meaning: "The point from which the reflector's `distance` is measured, from the file's origin along the beam.",
      type: OFFSET,
      example: '0 mm',
      otherwise: 'computed from the pattern',
    },
  },
  (values, surroundings): IlluminatorSpec => ({
    kind: 'file',
    hand: handOf(values.polarization, surroundings),
    path: values.path,
    hints: patternHints(values),
    excitation: values.excitation,
    loss: values.loss,
    diameter: values.diameter,
    phaseCenter: values.phase_center,
  }),
);

export const ILLUMINATORS: Record<Exclude<IlluminatorSpec['kind'], 'choke_rings'>, Shape<IlluminatorSpec>> = {
  ideal: beam('ideal', 'A point source whose field falls as a power of cos ψ, and is zero behind it.'),
  gaussian: beam('gaussian', 'A Gaussian beam: a Huygens source at a complex point, with its exact near field.'),
  dipoles,
  helix,
  file,
  horn,
  quadrifilar,
};
