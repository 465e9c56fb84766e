// Each WebAssembly kernel against the plain, slow way to the same number.
import { describe, expect, it } from 'vitest';
import { prepareRingGreen } from '../../server/src/solvers/full-wave/ring-green';
import { radiate } from '../../server/src/solvers/radiation';
import {
  add,
  complex,
  elementAt,
  magnitude,
  multiply,
  polar,
  scale,
  subtract,
  tabulate,
  timesJ,
} from '../../server/src/numeric/complex';
import { withWorkspace } from '../../server/src/numeric/kernels';
import { evenBreaks, panelRule } from '../../server/src/numeric/quadrature';
import { SymmetricMatrix } from '../../server/src/numeric/symmetric-matrix';

const k = 2 * Math.PI;
const sum = (terms) => terms.reduce(add, complex(0));
const gap = (a, b) => magnitude(subtract(a, b));

describe("the ring Green's function", () => {
  function plainGreen(order, rhoA, rhoB, dz) {
    const crowded = Array.from({ length: 40 }, (_, index) => 0.01 * 2 ** (index - 40));
    const { nodes, weights } = panelRule([0, ...crowded, ...evenBreaks(0.01, Math.PI, 300)], 10);
    return sum(
      nodes.map((phi, index) => {
        const distance = Math.sqrt((rhoA - rhoB) ** 2 + dz ** 2 + 4 * rhoA * rhoB * Math.sin(phi / 2) ** 2);
        return polar((weights[index] * Math.cos(order * phi)) / distance, -k * distance);
      }),
    );
  }

  it.each([0.01, 0.3, 2, 8, 80])('holds for a ring of %d wavelengths, from touching to far apart', (rho) => {
    for (const [other, dz] of [
      [1, 1e-7],
      [1, 1e-3],
      [1.001, 0],
      [1, 0.03],
      [0.9, 0.2],
      [0.4, 3],
      [0, 1],
    ]) {
      const values = withWorkspace((workspace) => [
        ...prepareRingGreen({ workspace, k, step: 0 }, 1.1 * rho, 0, 4)(rho, other * rho, dz),
      ]);
      for (let order = 0; order <= 4; order++) {
        const error = gap(complex(values[2 * order], values[2 * order + 1]), plainGreen(order, rho, other * rho, dz));
        expect(error / magnitude(plainGreen(0, rho, other * rho, dz))).toBeLessThan(5e-4);
      }
    }
  });
});

describe('SymmetricMatrix', () => {
  const entry = (i, j) => complex(Math.sin(1 + i * j) + (i === j ? 3 : 0), Math.cos(i + j) / (1 + Math.abs(i - j)));

  // 75 rows end in a part block, and in rows that do not make up a four.
  it.each([
    [75, 74],
    [75, 41],
    [3, 1],
  ])('of %i rows leaves the Schur complement after %i pivots', (size, pivots) => {
    withWorkspace((workspace) => {
      const matrix = new SymmetricMatrix(workspace, size);
      for (let i = 0; i < size; i++) for (let j = 0; j <= i; j++) matrix.add(i, j, entry(i, j).re, entry(i, j).im);
      matrix.eliminate(pivots);
      const given = Array.from({ length: size - pivots }, (_, index) => complex(1, index));
      const x = matrix.complete(given);
      for (let row = 0; row < size; row++) {
        const product = sum(Array.from({ length: size }, (_, j) => multiply(entry(row, j), elementAt(x, j))));
        const bySchur = row < pivots ? complex(0) : sum(given.map((v, j) => multiply(matrix.get(row, pivots + j), v)));
        expect(gap(product, bySchur)).toBeLessThan(1e-8);
      }
    });
  });
});

it('a factored matrix solves one right-hand side after another', () => {
  const size = 37;
  const entry = (i, j) => complex(Math.cos(i * j) + (i === j ? 4 : 0), Math.sin(i + j) / (1 + Math.abs(i - j)));
  withWorkspace((workspace) => {
    const matrix = new SymmetricMatrix(workspace, size);
    for (let i = 0; i < size; i++) for (let j = 0; j <= i; j++) matrix.add(i, j, entry(i, j).re, entry(i, j).im);
    matrix.eliminate(size);
    for (const turn of [0.3, 1.1, 2]) {
      const x = matrix.solve(tabulate(size, (row) => polar(1, turn * row)));
      for (let row = 0; row < size; row++) {
        const product = sum(Array.from({ length: size }, (_, j) => multiply(entry(row, j), elementAt(x, j))));
        expect(gap(product, polar(1, turn * row))).toBeLessThan(1e-8);
      }
    }
  });
});

describe('the far field of rings', () => {
  const rings = [
    { rho: 5.3, z: -1.2, current: { rho: complex(1, 2), phi: complex(-0.5, 0.3), z: complex(0.2, -1) } },
    { rho: 0.4, z: 3, current: { rho: complex(0, 1), phi: complex(2, 0), z: complex(1, 1) } },
    { rho: 0, z: 0.1, current: { rho: complex(1, 0), phi: complex(0, -1), z: complex(0.5, 0) } },
  ];

  function plainHands(order, theta) {
    const count = 200;
    const elements = rings.flatMap(({ rho, z, current }) =>
      evenBreaks(0, 2 * Math.PI, count)
        .slice(1)
        .map((phi) => {
          const path = rho * Math.sin(theta) * Math.cos(phi) + z * Math.cos(theta);
          const weight = timesJ(polar((2 * Math.PI) / count, order * phi + k * path), -k / (4 * Math.PI));
          const x = subtract(scale(current.rho, Math.cos(phi)), scale(current.phi, Math.sin(phi)));
          const y = add(scale(current.rho, Math.sin(phi)), scale(current.phi, Math.cos(phi)));
          const alongTheta = subtract(scale(x, Math.cos(theta)), scale(current.z, Math.sin(theta)));
          return [multiply(alongTheta, weight), multiply(y, weight)];
        }),
    );
    const [alongTheta, alongPhi] = [0, 1].map((part) => scale(sum(elements.map((pair) => pair[part])), Math.SQRT1_2));
    return { rhcp: add(alongTheta, timesJ(alongPhi)), lhcp: subtract(alongTheta, timesJ(alongPhi)) };
  }

  it.each([-3, -1, 0, 1, 2])('of order %i equals the sum over their elements', (order) => {
    const step = Math.PI / 12;
    const harmonic = withWorkspace((workspace) => radiate({ workspace, k, step }, order, rings));
    for (let index = 0; index <= 12; index++) {
      const plain = plainHands(order, index * step);
      expect(gap(elementAt(harmonic.rhcp, index), plain.rhcp)).toBeLessThan(2e-6);
      expect(gap(elementAt(harmonic.lhcp, index), plain.lhcp)).toBeLessThan(2e-6);
    }
  });
});
