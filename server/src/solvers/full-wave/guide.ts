// A matched generator in a closed guide. Whatever comes back is reflected again by the closed end, and adds to the
// forward wave. So the driver's current is set to make the whole forward wave what a matched generator would send:
// one unit of power in its own hand, and none in the other.
import { orderOfHand } from '../../fields/waves';
import { separation } from '../../geometry/curves';
import { facing, type SourceWith } from '../../geometry/structure';
import { FREE_SPACE_IMPEDANCE } from '../../model/units';
import {
  add,
  complex,
  type Complex,
  type ComplexArray,
  complexArray,
  divide,
  multiply,
  scale,
  setElement,
  subtract,
} from '../../numeric/complex';
import type { SymmetricMatrix } from '../../numeric/symmetric-matrix';
import { factorModes } from './body';
import type { Drive, DriveMaker } from './drive';
import { driverPoint, type GuidePort, guidePort } from './guide-port';
import { type Layout, meshSheets } from './mesh';

/** The field that currents in the probes, with the sheets' answer to them, leave on the probes: minus the Schur complement times them. */
function fieldOnProbes(matrix: SymmetricMatrix, currents: Complex[]): ComplexArray {
  const first = matrix.size - currents.length;
  const voltages = complexArray(matrix.size);
  for (let row = first; row < matrix.size; row++) {
    const drop = currents.reduce(
      (sum, current, i) => add(sum, multiply(matrix.get(row, first + i), current)),
      complex(0),
    );
    setElement(voltages, row, scale(drop, -1));
  }
  return voltages;
}

function solveOrder(
  port: GuidePort,
  matrix: SymmetricMatrix,
  order: number,
  forward: number,
  lighting?: ComplexArray,
): { coefficients: ComplexArray; backward: Complex } {
  const reduced = lighting && matrix.reduce(lighting);
  const driven = (current: Complex): ComplexArray =>
    matrix.complete(
      port.driving.map((share) => multiply(share, current)),
      reduced,
    );
  if (Math.abs(order) !== 1) return { coefficients: driven(complex(0)), backward: complex(0) };
  const own = port.waves(fieldOnProbes(matrix, port.driving));
  const lit = port.waves(reduced ?? complexArray(matrix.size));
  const current = divide(subtract(complex(forward), lit.forward), own.forward);
  return { coefficients: driven(current), backward: add(lit.backward, multiply(own.backward, current)) };
}

const aroundDriver: Layout = ({ sheets, source }) => {
  const driver = driverPoint(source as SourceWith<'guide'>);
  return { sheets, distanceToSource: (point) => separation(point, driver) };
};

export const guideDrive: DriveMaker<SourceWith<'guide'>> = (setting, job, source) => {
  const sheets = meshSheets(job, aroundDriver);
  const port = guidePort(sheets, source, setting.k);
  const own = -facing(source) * orderOfHand(source.guide.hand);

  const factor: Drive['factor'] = (orders, onProgress, limits) => ({
    orders,
    matrices: factorModes(setting, port.mesh, orders, onProgress, { limits, pivots: sheets.unknowns }),
  });
  const respondWith: Drive['respondWith'] = ({ orders, matrices }) => {
    return (lighting) => {
      const solved = orders.map((order, index) =>
        solveOrder(port, matrices[index], order, order === own ? 1 : 0, lighting?.[index]),
      );
      const { backward } = solved[orders.indexOf(own)];
      const relative = divide(add(complex(1), backward), subtract(complex(1), backward));
      return {
        coefficients: solved.map(({ coefficients }) => coefficients),
        impedance: scale(relative, FREE_SPACE_IMPEDANCE * port.waveImpedance),
      };
    };
  };
  return { mesh: port.mesh, orders: [own], waves: [], hasUnitPower: false, factor, respondWith };
};
