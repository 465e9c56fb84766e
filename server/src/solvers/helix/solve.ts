// A helix on its base plate. The lead's junction needs every azimuthal mode, but the high ones never reach beyond the
// plate, and see it as an endless plane. So the wire is solved over that plane, by images, and only in the low modes is
// the plane's answer replaced by that of the real cavity and reflector.
import type { Coil } from '../../geometry/coil';
import { distanceToPath, type Point, pointsOn } from '../../geometry/curves';
import { facing, sourcePath, type SourceWith, type Structure } from '../../geometry/structure';
import { power } from '../../model/power';
import { oppositeHand } from '../../model/spec';
import { FREE_SPACE_IMPEDANCE } from '../../model/units';
import { besselJ } from '../../numeric/bessel';
import {
  add,
  complex,
  type Complex,
  complexArray,
  divide,
  elementAt,
  scale,
  setElement,
  sumOfArrays,
  tabulate,
} from '../../numeric/complex';
import type { SymmetricMatrix } from '../../numeric/symmetric-matrix';
import { type Job, templateOf } from '../engine';
import { factorModes, type ModeLimits, modesOf } from '../full-wave/body';
import type { Drive, DriveMaker, Factors } from '../full-wave/drive';
import { type Layout, type Mesh, meshSheets } from '../full-wave/mesh';
import { ArmMatrix, sequenceOf } from './arms';
import {
  aroundPort,
  ATTACHMENT,
  axialPort,
  chargePort,
  type Cup,
  placeRings,
  type Projection,
  projectWire,
} from './ports';
import { addResponse, addTested, portValues } from './response';
import { addWireReactions, divideWire, feedVoltages } from './wire';

type Voltage = SourceWith<'voltage'>;

/** The next mode up neither radiates, as J(ka) tells, nor comes back from the nearest wall at b, as (a/b)^2m does. */
function highestMode(job: Job, { helixDiameter }: Coil, cup: Cup): number {
  const ka = (Math.PI * helixDiameter) / job.shortestWavelength;
  const closeness = helixDiameter / cup.narrowest;
  const fineness = job.segmentsPerWavelength;
  const matters = (mode: number): boolean =>
    mode < ka + 1 || besselJ(mode, ka) > 0.8 / fineness || power(closeness, 2 * mode + 2) > 0.06 / fineness;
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
function meshWithAttachment(job: Job, source: Voltage): { mesh: Mesh; inside: number; node: number } {
  const radius = source.coil.helixDiameter / 2;
  const mesh = meshSheets(job, withCornerUnderLead);
  const inside = mesh.segments.findIndex(({ end }) => end[0] >= radius);
  const { unknowns } = mesh.segments[inside];
  const node = unknowns[1];
  unknowns[1] = mesh.unknowns + ATTACHMENT;
  return { mesh, inside, node };
}

/** The two halves of the triangle under the lead are one unknown, so they must end at one mode. */
const sharedUnderLead = (limits: ModeLimits, inside: number): ModeLimits =>
  limits.map((limit, index) => (index === inside ? limits[index + 1] : limit));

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

/** The wire's factors in each sequence, with the body's answer in them, and its projections in each low mode. */
interface Wire {
  coil: string;
  wires: ArmMatrix[];
  projections: Projection[];
}

/** Most variations leave the coil as it is. */
const firstWires = new WeakMap<Factors, Wire>();

/** One volt at the foot of each arm, with η = 1. */
export const voltageDrive: DriveMaker<Voltage> = (setting, job, source) => {
  const base = source.z;
  // Seen from its plate, a winding that is turned to nadir runs the other way about z, and so do its arms' phases.
  const coil = source.facesNadir ? { ...source.coil, hand: oppositeHand(source.coil.hand) } : source.coil;
  const arms = source.arms?.count ?? 1;
  const driven = sequenceOf(-facing(source) * (source.arms?.sequence ?? 0), arms);
  const cup = cupOf(templateOf(job));
  const template = (templateOf(job).source as Voltage).coil;
  const { mesh, inside, node } = meshWithAttachment(job, source);
  const attachment = mesh.unknowns + ATTACHMENT;
  const nodes = divideWire(coil, template, job.shortestWavelength, job.segmentsPerWavelength);
  const rings = placeRings(coil, template, cup, job.shortestWavelength, job.segmentsPerWavelength);
  const highest = highestMode(job, template, cup);
  mesh.ports = rings.heights.map((height, ring) => ({
    point: [coil.helixDiameter / 2, base + facing(source) * height],
    image: [coil.helixDiameter / 2, base - facing(source) * height],
    highestMode: highest,
    unknowns: [mesh.unknowns + axialPort(ring), mesh.unknowns + aroundPort(ring), mesh.unknowns + chargePort(ring)],
  }));
  const voltages = feedVoltages(coil, nodes);

  const lowOrders = Array.from({ length: 2 * highest + 1 }, (_, index) => index - highest);
  const lowOrdersOf = (sequence: number): number[] => lowOrders.filter((order) => sequenceOf(order, arms) === sequence);

  const sequencesOf = (orders: number[]): number[] => [...new Set(orders.map((order) => sequenceOf(order, arms)))];
  const withLowOrders = (orders: number[]): number[] => [...orders, ...sequencesOf(orders).flatMap(lowOrdersOf)];

  const factor: Drive['factor'] = (orders, onProgress, limits) => ({
    orders,
    matrices: factorModes(setting, mesh, withLowOrders(orders), onProgress, {
      limits: limits && sharedUnderLead(limits, inside),
      border: (mode) => (mode <= highest ? rings.ports : 1),
      adjust: (matrix) => mergeInto(matrix, node, attachment),
    }),
  });

  const factorWire = ({ orders, matrices }: Factors): Wire => {
    const projections = Array.from({ length: highest + 1 }, (_, mode) =>
      projectWire(coil, nodes, rings, mode, facing(source)),
    );
    const wires = modesOf(sequencesOf(orders)).map((sequence) => {
      const wire = new ArmMatrix(setting.workspace, voltages.length, arms, sequence);
      addWireReactions(wire, coil, nodes, setting.k);
      for (const order of lowOrdersOf(sequence).filter((one) => wire.hasSkew || one >= 0)) {
        const matrix = matrices[withLowOrders(orders).map(Math.abs).indexOf(Math.abs(order))];
        addResponse(wire, matrix.trailingBlock(mesh.unknowns), projections[Math.abs(order)], order);
      }
      wire.factor();
      return wire;
    });
    return { coil: JSON.stringify(coil), projections, wires };
  };

  const respondWith: Drive['respondWith'] = (factors) => {
    const { orders, matrices } = factors;
    const sequences = sequencesOf(orders);
    const first = firstWires.get(factors) ?? factorWire(factors);
    firstWires.set(factors, first);
    const { projections, wires } = first.coil === JSON.stringify(coil) ? first : factorWire(factors);

    return (lighting) => {
      const onWire = sequences.map((sequence) =>
        tabulate(voltages.length, (unknown) => complex(0, sequence === driven ? -voltages[unknown] / setting.k : 0)),
      );
      const ofOrder = <Entry>(bySequence: Entry[], order: number): Entry =>
        bySequence[sequences.indexOf(sequenceOf(order, arms))];
      const reduced = lighting?.map((incident, index) => {
        const [order, mode] = [orders[index], Math.abs(orders[index])];
        const merged = sumOfArrays(incident, complexArray(0));
        setElement(merged, node, add(elementAt(merged, node), elementAt(merged, attachment)));
        const left = matrices[index].reduce(merged);
        const atPort = (port: number): Complex => elementAt(left, mesh.unknowns + port);
        if (mode <= highest) addTested(projections[mode], order, atPort, ofOrder(onWire, order));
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
        const mode = Math.abs(order);
        const ofOneArm =
          mode <= highest ? portValues(projections[mode], rings.ports, order, ofOrder(currents, order)) : [complex(0)];
        const ports = ofOneArm.map((value) => scale(value, arms));
        const solution = matrices[index].complete(ports, reduced?.[index]);
        setElement(solution, attachment, add(ports[ATTACHMENT], elementAt(solution, node)));
        return solution;
      });
      return { coefficients, impedance: divide(complex(FREE_SPACE_IMPEDANCE), admittance) };
    };
  };
  return { mesh, orders: lowOrdersOf(driven), waves: [], hasUnitPower: false, factor, respondWith };
};
