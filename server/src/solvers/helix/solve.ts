// A helix on its base plate. The lead's junction needs every azimuthal mode, but the high ones never reach beyond the
// plate, and see it as an endless plane. So the wire is solved over that plane, by images, and only in the low modes is
// the plane's answer replaced by that of the real cavity and reflector.
import type { Coil } from '../../geometry/coil';
import { distanceToPath, type Point, pointsOn } from '../../geometry/curves';
import { sourcePath, type SourceWith } from '../../geometry/structure';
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
  tabulate,
  timesJ,
} from '../../numeric/complex';
import { SymmetricMatrix } from '../../numeric/symmetric-matrix';
import type { Job } from '../engine';
import { fillMatrices, modesOf, pulseSign } from '../full-wave/body';
import type { Drive, DriveMaker } from '../full-wave/drive';
import { type Mesh, meshSheets } from '../full-wave/mesh';
import { addRingReactions } from './coupling';
import {
  aroundPort,
  ATTACHMENT,
  axialPort,
  chargePort,
  type Cup,
  placeRings,
  type PortShares,
  type Projection,
  projectWire,
} from './ports';
import { addWireReactions, divideWire, feedVoltages } from './wire';

type Voltage = SourceWith<'voltage'>;

/** The next mode up neither radiates, as J(ka) tells, nor comes back from the nearest wall at b, as (a/b)^2m does. */
function highestMode(job: Job, { helixDiameter }: Coil, cup: Cup): number {
  const ka = (Math.PI * helixDiameter) / job.shortestWavelength;
  const closeness = helixDiameter / cup.narrowest;
  const fineness = job.segmentsPerWavelength;
  const matters = (mode: number): boolean =>
    mode < ka + 1 || besselJ(mode, ka) > 0.8 / fineness || closeness ** (2 * mode + 2) > 0.06 / fineness;
  let mode = 2;
  while (matters(mode) && mode < Math.min(fineness, 24)) mode++;
  return mode;
}

/** A mesh with a node under the lead, where the half triangle inside that node is the attachment port. */
function meshWithAttachment(job: Job, source: Voltage): { mesh: Mesh; node: number } {
  const radius = source.coil.helixDiameter / 2;
  const [plate, ...others] = job.structure.sheets;
  const [centre, ...outline] = pointsOn(plate.section, 1);
  const corners: Point[] = [centre, [radius, source.z], ...outline];
  const path = sourcePath(source);
  const mesh = meshSheets(job, [{ ...plate, section: { corners } }, ...others], (point) => distanceToPath(path, point));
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

/** The reverse of `portValues`: adds to each wire unknown its share of what is incident on the ports. */
function addTested(
  { real, imaginary }: Projection,
  order: number,
  atPort: (port: number) => Complex,
  sum: ComplexArray,
): void {
  const spread = (shares: PortShares[], turn: (voltage: Complex) => Complex): void =>
    shares.forEach(({ first, values }, unknown) => {
      const voltage = values.reduce(
        (total, weight, offset) => add(total, scale(atPort(first + offset), weight)),
        complex(0),
      );
      setElement(sum, unknown, add(elementAt(sum, unknown), turn(voltage)));
    });
  spread(real, (voltage) => voltage);
  spread(imaginary, (voltage) => timesJ(voltage, -pulseSign(order)));
}

function cupOf(job: Job, base: number): Cup {
  const [, ...corners] = pointsOn(job.structure.sheets[0].section, 1);
  return {
    narrowest: 2 * Math.min(...corners.map(([rho]) => rho)),
    height: base - Math.min(...corners.map(([, z]) => z)),
  };
}

/** One volt at the foot of the wire, with η = 1. */
export const voltageDrive: DriveMaker<Voltage> = (setting, job, source) => {
  const { coil, z: base } = source;
  const cup = cupOf(job, base);
  const { mesh, node } = meshWithAttachment(job, source);
  const attachment = mesh.unknowns + ATTACHMENT;
  const nodes = divideWire(coil, job.shortestWavelength, job.segmentsPerWavelength);
  const rings = placeRings(coil, cup, job.shortestWavelength, job.segmentsPerWavelength);
  const ringPoints = rings.heights.map((height): Point => [coil.helixDiameter / 2, base - height]);
  mesh.ports = ringPoints.map((point, ring) => ({
    point,
    unknowns: [mesh.unknowns + axialPort(ring), mesh.unknowns + aroundPort(ring), mesh.unknowns + chargePort(ring)],
  }));
  const highest = highestMode(job, coil, cup);
  const voltages = feedVoltages(coil, nodes);

  const factor: Drive['factor'] = (orders, onProgress) => {
    const border = (mode: number): number => (mode <= highest ? rings.ports : 1);
    const modes = fillMatrices(setting, mesh, modesOf(orders), border, (done) => onProgress(0.4 * done));
    addRingReactions(setting, modes.slice(0, highest + 1), mesh, ringPoints, base);
    modes.forEach((matrix, mode) => {
      mergeInto(matrix, node, attachment);
      matrix.eliminate(mesh.unknowns, (done) => onProgress(0.4 + (0.6 * (mode + done)) / modes.length));
    });
    const wire = new SymmetricMatrix(setting.workspace, voltages.length);
    addWireReactions(wire, coil, nodes, setting.k);
    const projections = modes.slice(0, highest + 1).map((matrix, mode) => {
      const projection = projectWire(coil, nodes, rings, mode);
      // Modes m and −m are conjugate, so together they add twice the real and the imaginary parts' responses.
      const response = matrix.trailingBlock(mesh.unknowns);
      for (const part of [projection.real, projection.imaginary]) addResponse(wire, response, part, mode === 0 ? 1 : 2);
      return projection;
    });
    wire.eliminate(wire.size);

    return (lighting) => {
      const onWire = tabulate(wire.size, (unknown) => complex(0, -voltages[unknown] / setting.k));
      const reduced = lighting?.map((incident, index) => {
        const mode = Math.abs(orders[index]);
        const merged = tabulate(modes[mode].size, (unknown) => elementAt(incident, unknown));
        setElement(merged, node, add(elementAt(merged, node), elementAt(merged, attachment)));
        const left = modes[mode].reduce(merged);
        const atPort = (port: number): Complex => elementAt(left, mesh.unknowns + port);
        if (mode <= highest) addTested(projections[mode], orders[index], atPort, onWire);
        return left;
      });
      const currents = wire.solve(onWire);
      const admittance = voltages.reduce(
        (sum, voltage, i) => add(sum, scale(elementAt(currents, i), voltage)),
        complex(0),
      );
      const coefficients = orders.map((order, index) => {
        const mode = Math.abs(order);
        const ports = mode <= highest ? portValues(projections[mode], rings.ports, order, currents) : [complex(0)];
        const solution = modes[mode].complete(ports, reduced?.[index]);
        setElement(solution, attachment, add(ports[ATTACHMENT], elementAt(solution, node)));
        return solution;
      });
      return { coefficients, impedance: divide(complex(FREE_SPACE_IMPEDANCE), admittance) };
    };
  };
  const orders = Array.from({ length: 2 * highest + 1 }, (_, index) => index - highest);
  return { mesh, orders, waves: [], hasUnitPower: false, factor };
};
