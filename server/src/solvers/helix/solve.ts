// A helix on its base plate. The lead's junction needs every azimuthal mode, but the high ones never reach beyond the
// plate, and see it as an endless plane. So the wire is solved over that plane, by images, and only in the low modes is
// the plane's answer replaced by that of the real cavity and reflector.
import type { Coil } from '../../geometry/coil';
import { distanceToPath, type Point, pointsOn } from '../../geometry/curves';
import { facing, sourcePath, type SourceWith, type Structure } from '../../geometry/structure';
import { oppositeHand } from '../../model/spec';
import { FREE_SPACE_IMPEDANCE } from '../../model/units';
import { besselJ } from '../../numeric/bessel';
import { add, complex, type Complex, divide, elementAt, scale, setElement, tabulate } from '../../numeric/complex';
import type { SymmetricMatrix } from '../../numeric/symmetric-matrix';
import { type Job, templateOf } from '../engine';
import { fillMatrices, modesOf } from '../full-wave/body';
import type { Drive, DriveMaker } from '../full-wave/drive';
import { type Layout, type Mesh, meshSheets } from '../full-wave/mesh';
import { ArmMatrix, sequenceOf } from './arms';
import { addRingReactions } from './coupling';
import { aroundPort, ATTACHMENT, axialPort, chargePort, type Cup, placeRings, projectWire } from './ports';
import { addResponse, addTested, portValues } from './response';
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

const withCornerUnderLead: Layout = ({ sheets: [plate, ...others], source }) => {
  const [centre, ...outline] = pointsOn(plate.section, 1);
  const path = sourcePath(source);
  const corners: Point[] = [centre, [path[0][0], source.z], ...outline];
  return {
    sheets: [{ ...plate, section: { corners } }, ...others],
    distanceToSource: (point) => distanceToPath(path, point),
  };
};

/** A mesh with a node under the lead, where the half triangle inside that node is the attachment port. */
function meshWithAttachment(job: Job, source: Voltage): { mesh: Mesh; node: number } {
  const radius = source.coil.helixDiameter / 2;
  const mesh = meshSheets(job, withCornerUnderLead);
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

function cupOf({ sheets, source }: Structure): Cup {
  const [, ...corners] = pointsOn(sheets[0].section, 1);
  return {
    narrowest: 2 * Math.min(...corners.map(([rho]) => rho)),
    height: Math.max(...corners.map(([, z]) => Math.abs(z - source.z))),
  };
}

/** One volt at the foot of each arm, with η = 1. */
export const voltageDrive: DriveMaker<Voltage> = (setting, job, source) => {
  const base = source.z;
  // Seen from its plate, a winding that is turned to nadir runs the other way about z, and so do its arms' phases.
  const coil = source.facesNadir ? { ...source.coil, hand: oppositeHand(source.coil.hand) } : source.coil;
  const arms = source.arms?.count ?? 1;
  const driven = sequenceOf(-facing(source) * (source.arms?.sequence ?? 0), arms);
  const cup = cupOf(templateOf(job));
  const template = (templateOf(job).source as Voltage).coil;
  const { mesh, node } = meshWithAttachment(job, source);
  const attachment = mesh.unknowns + ATTACHMENT;
  const nodes = divideWire(coil, template, job.shortestWavelength, job.segmentsPerWavelength);
  const rings = placeRings(coil, template, cup, job.shortestWavelength, job.segmentsPerWavelength);
  const ringPoints = rings.heights.map((height): Point => [coil.helixDiameter / 2, base + facing(source) * height]);
  mesh.ports = ringPoints.map((point, ring) => ({
    point,
    unknowns: [mesh.unknowns + axialPort(ring), mesh.unknowns + aroundPort(ring), mesh.unknowns + chargePort(ring)],
  }));
  const highest = highestMode(job, template, cup);
  const voltages = feedVoltages(coil, nodes);

  const lowOrders = Array.from({ length: 2 * highest + 1 }, (_, index) => index - highest);
  const lowOrdersOf = (sequence: number): number[] => lowOrders.filter((order) => sequenceOf(order, arms) === sequence);

  const factor: Drive['factor'] = (orders, onProgress) => {
    const sequences = [...new Set(orders.map((order) => sequenceOf(order, arms)))];
    const wanted = modesOf([...orders, ...sequences.flatMap(lowOrdersOf)]);
    const border = (mode: number): number => (mode <= highest ? rings.ports : 1);
    const matrices = fillMatrices(setting, mesh, wanted, border, (done) => onProgress(0.4 * done));
    const modes = wanted.map((mode, index) => ({ mode, matrix: matrices[index] }));
    const low = modes.filter(({ mode }) => mode <= highest);
    addRingReactions(setting, low, mesh, ringPoints, base);
    matrices.forEach((matrix, index) => {
      mergeInto(matrix, node, attachment);
      matrix.eliminate(mesh.unknowns, (done) => onProgress(0.4 + (0.6 * (index + done)) / modes.length));
    });
    const projections = low.map(({ mode }) => projectWire(coil, nodes, rings, mode, facing(source)));
    const placeOf = (order: number): number => wanted.indexOf(Math.abs(order));

    const wires = modesOf(sequences).map((sequence) => {
      const wire = new ArmMatrix(setting.workspace, voltages.length, arms, sequence);
      addWireReactions(wire, coil, nodes, setting.k);
      for (const order of lowOrdersOf(sequence).filter((one) => wire.hasSkew || one >= 0)) {
        addResponse(wire, matrices[placeOf(order)].trailingBlock(mesh.unknowns), projections[placeOf(order)], order);
      }
      wire.factor();
      return wire;
    });

    return (lighting) => {
      const onWire = sequences.map((sequence) =>
        tabulate(voltages.length, (unknown) => complex(0, sequence === driven ? -voltages[unknown] / setting.k : 0)),
      );
      const ofOrder = <Entry>(bySequence: Entry[], order: number): Entry =>
        bySequence[sequences.indexOf(sequenceOf(order, arms))];
      const reduced = lighting?.map((incident, index) => {
        const [order, place] = [orders[index], placeOf(orders[index])];
        const merged = tabulate(matrices[place].size, (unknown) => elementAt(incident, unknown));
        setElement(merged, node, add(elementAt(merged, node), elementAt(merged, attachment)));
        const left = matrices[place].reduce(merged);
        const atPort = (port: number): Complex => elementAt(left, mesh.unknowns + port);
        if (place < low.length) addTested(projections[place], order, atPort, ofOrder(onWire, order));
        return left;
      });
      const currents = sequences.map((sequence, index) =>
        wires[modesOf(sequences).indexOf(Math.abs(sequence))].solve(onWire[index], sequence),
      );
      const admittance = voltages.reduce(
        (sum, voltage, i) => add(sum, scale(elementAt(ofOrder(currents, driven), i), voltage)),
        complex(0),
      );
      const coefficients = orders.map((order, index) => {
        const place = placeOf(order);
        const ofOneArm =
          place < low.length
            ? portValues(projections[place], rings.ports, order, ofOrder(currents, order))
            : [complex(0)];
        const ports = ofOneArm.map((value) => scale(value, arms));
        const solution = matrices[place].complete(ports, reduced?.[index]);
        setElement(solution, attachment, add(ports[ATTACHMENT], elementAt(solution, node)));
        return solution;
      });
      return { coefficients, impedance: divide(complex(FREE_SPACE_IMPEDANCE), admittance) };
    };
  };
  return { mesh, orders: lowOrdersOf(driven), waves: [], hasUnitPower: false, factor };
};
