/** The top of a spec, and the blocks that have no kinds. */
import type { ComparisonSpec, LinkSpec, MethodChoice, OrbitSpec, Spec } from '../../model/spec';
import { toRadians } from '../../model/units';
import { bandBetween, FREQUENCY, PATTERN_FILE_FIELDS, patternHints } from './common';
import { quantity, shape, words } from './types';

export const TOP_LEVEL = shape(
  'One file describes one antenna.',
  {
    name: { meaning: 'A title for the preview and for reports.', type: { form: 'text' }, example: '"X-band downlink"' },
    frequency: {
      meaning: 'The centre of the band.',
      type: FREQUENCY,
      example: '8 GHz',
      requiredUnless: ['band'],
      excludes: ['band'],
    },
    bandwidth: {
      meaning: 'The whole width of the band. Each requirement is judged at its worst over it.',
      type: quantity('frequency', 0, FREQUENCY.range[1]),
      example: '200 MHz',
      default: 0,
      excludes: ['band'],
    },
    band: {
      meaning: 'The edges of the band, in place of its centre and width.',
      type: { form: 'range', end: FREQUENCY },
      example: '8025 MHz .. 8400 MHz',
      excludes: ['frequency', 'bandwidth'],
    },
  },
  ({ name, frequency = NaN, bandwidth, band }): Pick<Spec, 'name' | 'frequency' | 'bandwidth'> => ({
    name,
    ...(band ? bandBetween(...band) : { frequency, bandwidth }),
  }),
);

export const SOLVER = shape(
  'How the pattern is computed.',
  {
    method: {
      meaning: 'The method that judges the requirements.',
      type: words<MethodChoice>({
        auto: 'Full wave where the size allows, else physical optics.',
        huygens: 'A scalar integral over the reflector, for the forward half only.',
        physical_optics: "Vector currents on the lit side, without the illuminator's body or second reflections.",
        full_wave: "The method of moments on the reflector and the illuminator's body.",
      }),
      example: 'full_wave',
      default: 'auto',
    },
  },
  ({ method }): MethodChoice => method,
);

export const ORBIT = shape(
  'A circular orbit, with the antenna pointing at nadir. It sets the edge of coverage.',
  {
    altitude: {
      meaning: "The height above the Earth's surface.",
      type: quantity('length', 100e3, 500_000e3),
      example: '700 km',
      required: true,
    },
    min_elevation: {
      meaning: 'The lowest elevation at which the ground station works.',
      type: quantity('angle', 0, 89),
      example: '10 deg',
      required: true,
    },
    pointing_error: {
      meaning: 'How far the attitude may be off, in any direction. Every metric of the coverage takes the worst.',
      type: quantity('angle', 0, 45),
      example: '1 deg',
      default: 0,
    },
  },
  (values): OrbitSpec => ({
    altitude: values.altitude,
    minElevation: toRadians(values.min_elevation),
    ...(values.pointing_error > 0 && { pointingError: toRadians(values.pointing_error) }),
  }),
);

const BANDWIDTH = quantity('frequency', 1, 1e12);
const NO_LINK_MARGIN = '`link_margin` is unchecked';

const atmosphereOf = (points: [number, number][]): LinkSpec['atmosphere'] =>
  points.length === 1 ? { zenithDb: points[0][1] } : { points };

export const LINK = shape(
  'The downlink budget, for `link_margin` and `pfd_margin`. Both also need an `orbit`.',
  {
    power: { meaning: "The transmitter's output.", type: quantity('power', 1e-6, 1e6), example: '5 W', required: true },
    losses: {
      meaning:
        'Losses that no other field gives, such as those of cables. They come off `link_margin`, and earn `pfd_margin` nothing.',
      type: quantity('ratio', 0, 100),
      example: '3 dB',
      default: 0,
    },
    data_rate: {
      meaning: 'The rate of information bits.',
      type: quantity('rate', 1, 1e12),
      example: '150 Mbps',
      otherwise: NO_LINK_MARGIN,
    },
    occupied_bandwidth: {
      meaning: 'The width over which the carrier spreads its power. A narrower band is widened to it.',
      type: BANDWIDTH,
      example: '100 MHz',
      otherwise: '`pfd_margin` is unchecked',
    },
    station_g_over_t: {
      meaning: "The ground station's gain over its noise temperature.",
      type: quantity('merit', -60, 100),
      example: '30 dB/K',
      otherwise: NO_LINK_MARGIN,
    },
    required_eb_n0: {
      meaning: 'The energy per bit over noise density that the receiver needs.',
      type: quantity('ratio', -10, 60),
      example: '6 dB',
      otherwise: NO_LINK_MARGIN,
    },
    station_axial_ratio: {
      meaning: "The ground station's axial ratio. It gives the polarization loss, at the worst tilt of its ellipse.",
      type: quantity('ratio', 0, 60),
      example: '1 dB',
      default: 0,
    },
    atmosphere: {
      meaning:
        'The loss in the air at the zenith, which grows with the path through it; or the loss against the elevation.',
      type: {
        form: 'curve',
        names: ['elevation', 'loss'],
        x: quantity('angle', 0, 90),
        y: quantity('ratio', 0, 100),
        mayBeLevel: true,
      },
      example: '0.1 dB',
      otherwise: 'no loss',
    },
    pfd_limit: {
      meaning: 'The most power flux density allowed on the ground in `pfd_bandwidth`, against the angle of arrival.',
      type: {
        form: 'curve',
        names: ['elevation', 'level'],
        x: quantity('angle', 0, 90),
        y: quantity('flux', -300, 0),
        mayBeLevel: true,
      },
      example: '[[5 deg, -150 dBW/m2], [25 deg, -140 dBW/m2]]',
      otherwise: 'the ITU limit in S, X and Ka band; in other bands `pfd_margin` is unchecked',
    },
    pfd_bandwidth: {
      meaning: 'The reference bandwidth of `pfd_limit`.',
      type: BANDWIDTH,
      example: '4 kHz',
      default: 4e3,
      needs: ['pfd_limit'],
    },
  },
  (values): LinkSpec => ({
    power: values.power,
    lossesDb: values.losses,
    dataRate: values.data_rate,
    occupiedBandwidth: values.occupied_bandwidth,
    stationGOverTDb: values.station_g_over_t,
    requiredEbN0Db: values.required_eb_n0,
    ...(values.station_axial_ratio > 0 && { stationAxialRatioDb: values.station_axial_ratio }),
    ...(values.atmosphere && { atmosphere: atmosphereOf(values.atmosphere) }),
    pfdLimit: values.pfd_limit,
    pfdBandwidth: values.pfd_bandwidth,
  }),
);

export const COMPARE = shape(
  'A measured or simulated pattern, drawn over the prediction with the differences. A spec may have any number.',
  PATTERN_FILE_FIELDS,
  (values, { label }): ComparisonSpec => ({
    label: label ?? values.path,
    path: values.path,
    hints: patternHints(values),
  }),
);
