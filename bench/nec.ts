// Helices and quadrifilars beside nec2c, each on one core. Two grids show how far nec2c itself has settled.
import { axialRatioDb, cutAt, fieldAt, meanGains, turnAround } from '../server/src/fields/far-field';
import { runJob } from '../server/src/solvers/job';
import type { Hand, HelixSpec } from '../server/src/model/spec';
import { toDecibels, toRadians, wavelength } from '../server/src/model/units';
import {
  add,
  complex,
  type Complex,
  magnitude,
  polar,
  scale,
  squaredMagnitude,
  subtract,
  timesJ,
} from '../server/src/numeric/complex';
import { fullWaveJob } from '../test/support/jobs';
import { necDeck } from './peers/nec-deck';
import { runPeer } from './support/peer';
import { warmMilliseconds } from './support/solver-cases';

const STEP_DEG = 5;

interface Result {
  /** Left-hand directivity every 5° from the axis, averaged over azimuth. */
  lhcpDbi: number[];
  axialRatioDb: number;
  impedance: Complex;
}

function helixOf(turns: number, diameterMm: number, pitchDeg: number, cavityMm: number[]): HelixSpec {
  const [diameter, depth, mouthDiameter, flareLength] = cavityMm.map((mm) => mm / 1000);
  return {
    kind: 'helix',
    hand: 'lhcp',
    turns,
    helixDiameter: diameterMm / 1000,
    pitchAngle: toRadians(pitchDeg),
    wireDiameter: 0.0006,
    lead: 0.002,
    lineImpedance: 50,
    matching: 'none',
    cavity: { diameter, depth, mouthDiameter, flareLength },
  };
}

const quadrifilarOf = (...dimensions: Parameters<typeof helixOf>): HelixSpec => ({
  ...helixOf(...dimensions),
  kind: 'quadrifilar',
  wireDiameter: 0.001,
  lead: 0.004,
});

interface Family {
  frequency: number;
  wiresPerWavelength: number[];
  compared: string;
  isCompared: (angleDeg: number, belowPeakDb: number) => boolean;
  helices: Record<string, HelixSpec>;
}

/** A feed matters over its reflector, and an antenna wherever it is within 10 dB of its peak. */
const FAMILIES: Family[] = [
  {
    frequency: 8e9,
    wiresPerWavelength: [20, 28],
    compared: 'to 50°',
    isCompared: (angleDeg: number) => angleDeg <= 50,
    helices: {
      '6 turns, cup and cone': helixOf(6, 12, 13, [28, 10, 44, 15]),
      '4 turns, deep cup': helixOf(4, 12, 12, [32, 18, 32, 0]),
      '8 turns, wide cone': helixOf(8, 11.5, 14, [26, 6, 50, 12]),
    },
  },
  {
    frequency: 2.25e9,
    wiresPerWavelength: [20, 32],
    compared: 'within 10 dB',
    isCompared: (_: number, belowPeakDb: number) => belowPeakDb <= 10,
    helices: {
      'Quadrifilar, 1.5 turns, wide plate': quadrifilarOf(1.5, 26, 45, [120, 0, 120, 0]),
      'Quadrifilar, 3.5 turns, shallow cup': quadrifilarOf(3.5, 20, 52, [70, 15, 70, 0]),
    },
  },
];

function readNec(output: string): Result {
  const rowsAfter = (title: string): string[][] =>
    output
      .slice(output.indexOf(title))
      .split('\n')
      .map((line) => line.trim().split(/\s+/))
      .filter((cells) => cells.length >= 11 && /^[\d.]+$/.test(cells[0]));
  const [feed] = rowsAfter('ANTENNA INPUT PARAMETERS');
  const samples = rowsAfter('RADIATION PATTERNS').map((cells) => {
    const [thetaSize, thetaPhase, phiSize, phiPhase] = cells.slice(-4).map(Number);
    const [alongTheta, jAlongPhi] = [
      polar(thetaSize, toRadians(thetaPhase)),
      timesJ(polar(phiSize, toRadians(phiPhase))),
    ];
    return { thetaDeg: Number(cells[0]), rhcp: add(alongTheta, jAlongPhi), lhcp: subtract(alongTheta, jAlongPhi) };
  });
  const ringPowers = (hand: Hand): number[] => {
    const powers = new Array<number>(180 / STEP_DEG + 1).fill(0);
    for (const sample of samples) powers[sample.thetaDeg / STEP_DEG] += squaredMagnitude(sample[hand]);
    return powers;
  };
  const [right, left] = [ringPowers('rhcp'), ringPowers('lhcp')];
  const step = toRadians(STEP_DEG);
  // The trapezoid rule, with Euler and Maclaurin's correction for the slope of sin θ at the poles.
  const weight = (index: number): number => (index % (left.length - 1) === 0 ? step / 12 : Math.sin(index * step));
  const total = left.reduce((sum, power, index) => sum + ((power + right[index]) * weight(index) * step) / 2, 0);
  return {
    lhcpDbi: left.map((power) => toDecibels(power / total)),
    axialRatioDb: axialRatioDb(samples[0]),
    impedance: complex(Number(feed[6]), Number(feed[7])),
  };
}

function solveOurs(helix: HelixSpec, frequency: number): Result {
  const solution = runJob(fullWaveJob(frequency, { ...helix, phaseCenter: 0 }));
  const field = turnAround(solution.field);
  const stride = Math.round(toRadians(STEP_DEG) / field.step);
  return {
    lhcpDbi: [...meanGains(field).lhcp].filter((_, index) => index % stride === 0).map(toDecibels),
    axialRatioDb: axialRatioDb(fieldAt(cutAt(field, 0), 0)),
    impedance: solution.impedance ?? complex(0),
  };
}

const ohms = ({ re, im }: Complex): string => `${re.toFixed(0)} ${im < 0 ? '-' : '+'} j${Math.abs(im).toFixed(0)}`;

export function run(): void {
  const cases = FAMILIES.flatMap((family) =>
    Object.entries(family.helices).map(([name, helix]) => ({ ...family, name, helix })),
  );
  for (const { name, helix, frequency, wiresPerWavelength, compared, isCompared } of cases) {
    const ours = solveOurs(helix, frequency);
    const milliseconds = warmMilliseconds(() => solveOurs(helix, frequency), 7);
    console.log(
      `${name}: Isoflux takes ${milliseconds.toFixed(0)} ms for ${Math.max(...ours.lhcpDbi).toFixed(2)} dBi, ` +
        `an axial ratio of ${ours.axialRatioDb.toFixed(2)} dB and ${ohms(ours.impedance)} ohm`,
    );
    const rows = wiresPerWavelength.map((density) => {
      const { deck, segments } = necDeck(helix, frequency, wavelength(frequency) / density);
      const start = performance.now();
      const output = runPeer('nec2c', deck, (input, out) => ['nec2c', `-i${input}`, `-o${out}`]);
      const necMilliseconds = performance.now() - start;
      const nec = readNec(output);
      const peak = Math.max(...nec.lhcpDbi);
      const gaps = nec.lhcpDbi.flatMap((gain, i) =>
        isCompared(i * STEP_DEG, peak - gain) ? Math.abs(gain - ours.lhcpDbi[i]) : [],
      );
      return {
        'nec2c segments': segments,
        s: (necMilliseconds / 1000).toFixed(1),
        ratio: Math.round(necMilliseconds / milliseconds),
        ohm: ohms(nec.impedance),
        [`worst gain gap ${compared}, dB`]: Math.max(...gaps).toFixed(2),
        'axial ratio gap, dB': Math.abs(nec.axialRatioDb - ours.axialRatioDb).toFixed(2),
        'impedance gap, %': magnitude(
          scale(subtract(ours.impedance, nec.impedance), 100 / magnitude(nec.impedance)),
        ).toFixed(1),
      };
    });
    console.table(rows);
  }
}
