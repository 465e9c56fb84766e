// A helix on its base plate. The lead's junction needs every azimuthal mode, but the high ones never reach beyond the
// plate, and see it as an endless plane. So the wire is solved over that plane, by images, and only in the low modes is
// the plane's answer replaced by that of the real cavity and reflector.
import { FREE_SPACE_IMPEDANCE } from '../../model/units';
import { besselJ } from '../../numeric/bessel';
import {
  add,
  complex,
  type Complex,
  type ComplexArray,
  complexArray,
  divide,
  elementAt,
  scale,
  setElement,
  timesJ,
} from '../../numeric/complex';
import { SymmetricMatrix } from '../../numeric/symmetric-matrix';
import { cavityOutline, radiatorHeight } from '../../antennas/illuminators/cavity';
import type { BodySource } from '../../antennas/types';
import type { Harmonic } from '../../fields/types';
import type { Job } from '../engine';
import { fillMatrices, type OnProgress, pulseSign, ringsOf } from '../full-wave/body';
import { basePlateHeight, meshAntenna } from '../full-wave/fed-bodies';
import { type Mesh, type Point, polyline, separation } from '../full-wave/mesh';
import { radiate, type Ring, type Setting } from '../radiation';
import { addRingReactions } from './coupling';
import { aroundPort, ATTACHMENT, axialPort, placeRings, type PortShares, type Projection, projectWire } from './ports';
import { addWireReactions, divideWire, feedVoltages } from './wire';

type Helix = Extract<BodySource, { kind: 'helix' }>;

/** The next mode up neither radiates, as J(ka) tells, nor comes back from the nearest wall at b, as (a/b)^2m does. */
function highestMode(job: Job, { helixDiameter, cavity }: Helix): number {
  const ka = (Math.PI * helixDiameter) / job.shortestWavelength;
  const closeness = helixDiameter / Math.min(cavity.diameter, cavity.mouthDiameter);
  const fineness = job.segmentsPerWavelength;
  const matters = (mode: number): boolean =>
    mode < ka + 1 || besselJ(mode, ka) > 0.8 / fineness || closeness ** (2 * mode + 2) > 0.06 / fineness;
  let mode = 2;
  while (matters(mode) && mode < Math.min(fineness, 24)) mode++;
  return mode;
}

/** A mesh with a node under the lead, where the half triangle inside that node is the attachment port. */
function meshWithAttachment(job: Job, helix: Helix, base: number): { mesh: Mesh; node: number } {
  const radius = helix.helixDiameter / 2;
  const [centre, ...outline] = cavityOutline(helix.cavity, base);
  const [nearest, farthest] = [base - helix.lead, base - radiatorHeight(helix)];
  const toCoil = (point: Point): number => separation(point, [radius, Math.max(farthest, Math.min(point[1], nearest))]);
  const mesh = meshAntenna(job, [polyline([centre, [radius, base], ...outline])], toCoil);
  const { unknowns } = mesh.segments[mesh.segments.findIndex(({ end }) => end[0] >= radius)];
  const node = unknowns[1];
  unknowns[1] = mesh.unknowns + ATTACHMENT;
  return { mesh, node };
}

/** Adds unknown `part` to unknown `whole`, which gives the node under the lead its whole triangle back. */
function mergeInto(matrix: SymmetricMatrix, whole: number, part: number): void {
  const own = add(matrix.get(whole, part), matrix.get(part, part));
  for (let other = 0; other < matrix.size; other++) {
    const { re, im } = matrix.get(part, other);
    // The entry (part, whole) changes as the loop passes `part`, so `whole` must come before it.
    matrix.add(whole, other, re, im);
  }
  matrix.add(whole, whole, own.re, own.im);
}

/** ΔP for one wire unknown: what its shares drive back into the ports. */
function respond(response: ComplexArray, { first, values }: PortShares, re: Float64Array, im: Float64Array): void {
  const { re: responseRe, im: responseIm } = response;
  const ports = re.length;
  re.fill(0);
  im.fill(0);
  for (let offset = 0; offset < values.length; offset++) {
    const start = (first + offset) * ports;
    const share = values[offset];
    // Later ports belong to later unknowns, whose entries lie in the other triangle.
    for (let port = 0; port < first + values.length; port++) {
      re[port] += share * responseRe[start + port];
      im[port] += share * responseIm[start + port];
    }
  }
}

/** Adds weight · PᵀΔP, Δ being a mode's Schur complement: its response at the ports. */
function addResponse(wire: SymmetricMatrix, response: ComplexArray, shares: PortShares[], weight: number): void {
  const { re, im } = complexArray(Math.sqrt(response.re.length));
  for (let unknown = 0; unknown < shares.length; unknown++) {
    respond(response, shares[unknown], re, im);
    for (let other = 0; other <= unknown; other++) {
      const { first, values } = shares[other];
      let sumRe = 0;
      let sumIm = 0;
      for (let offset = 0; offset < values.length; offset++) {
        sumRe += values[offset] * re[first + offset];
        sumIm += values[offset] * im[first + offset];
      }
      wire.add(unknown, other, weight * sumRe, weight * sumIm);
    }
  }
}

function portValues({ real, imaginary }: Projection, ports: number, order: number, currents: ComplexArray): Complex[] {
  const values = Array.from({ length: ports }, () => complex(0));
  const gather = (shares: PortShares[], turn: (current: Complex) => Complex): void =>
    shares.forEach(({ first, values: weights }, unknown) => {
      const current = turn(elementAt(currents, unknown));
      weights.forEach((weight, offset) => {
        values[first + offset] = add(values[first + offset], scale(current, weight));
      });
    });
  gather(real, (current) => current);
  gather(imaginary, (current) => timesJ(current, pulseSign(order)));
  return values;
}

/** The far field for one volt at the feed, with η = 1, and the input impedance in ohms. */
export function solveHelix(
  setting: Setting,
  job: Job,
  helix: Helix,
  onProgress: OnProgress,
): { harmonics: Harmonic[]; impedance: Complex } {
  const base = basePlateHeight(job, helix);
  const { mesh, node } = meshWithAttachment(job, helix, base);
  const nodes = divideWire(helix, job.shortestWavelength, job.segmentsPerWavelength);
  const rings = placeRings(helix, job.shortestWavelength, job.segmentsPerWavelength);
  const ringPoints = rings.heights.map((height): Point => [helix.helixDiameter / 2, base - height]);
  const highest = highestMode(job, helix);

  const modes = fillMatrices(setting, mesh, [0, highest], rings.ports, (done) => onProgress(0.4 * done));
  addRingReactions(setting, modes, mesh, ringPoints, base);
  const voltages = feedVoltages(helix, nodes);
  const wire = new SymmetricMatrix(setting.workspace, voltages.length + 1);
  addWireReactions(wire, helix, nodes, setting.k);
  const projections = modes.map((matrix, mode) => {
    mergeInto(matrix, node, mesh.unknowns + ATTACHMENT);
    matrix.eliminate(mesh.unknowns, (done) => onProgress(0.4 + (0.6 * (mode + done)) / modes.length));
    const projection = projectWire(helix, nodes, rings, mode);
    // Modes m and −m are conjugate, so together they add twice the real and the imaginary parts' responses.
    const response = matrix.trailingBlock(mesh.unknowns);
    for (const part of [projection.real, projection.imaginary]) addResponse(wire, response, part, mode === 0 ? 1 : 2);
    return projection;
  });

  voltages.forEach((voltage, unknown) => wire.add(voltages.length, unknown, 0, -voltage / setting.k));
  const currents = wire.solveBordered();
  const admittance = voltages.reduce((sum, voltage, i) => add(sum, scale(elementAt(currents, i), voltage)), complex(0));

  const harmonics = Array.from({ length: 2 * highest + 1 }, (_, index) => {
    const order = index - highest;
    const ports = portValues(projections[Math.abs(order)], rings.ports, order, currents);
    const solution = modes[Math.abs(order)].complete(ports);
    setElement(solution, mesh.unknowns + ATTACHMENT, add(ports[ATTACHMENT], elementAt(solution, node)));
    const onWire = ringPoints.map(([rho, z], ring): Ring => {
      const phi = timesJ(ports[aroundPort(ring)], pulseSign(order));
      return { rho, z, current: { rho: complex(0), phi, z: ports[axialPort(ring)] } };
    });
    return radiate(setting, order, [...ringsOf(mesh, order, solution), ...onWire]);
  });
  return { harmonics, impedance: divide(complex(FREE_SPACE_IMPEDANCE), admittance) };
}
