/** The solids and drawings, opened by programs that are not ours. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { admesh, needs, PYTHON, scratchFolder } from './programs';
import { solved, textOf } from './support';

const NAME = "=Müller's %%d ^J \\P dish');#1=X( 🛰";
const RADIUS = 200;

const { folder, saved } = scratchFolder();

// Millimetres. The first has a pointed vertex, as the paper's polynomials do.
describe.each([
  ['a convex cone', [-0.2, -0.002, 4e-6]],
  ['a bowl', [0, 1 / 600, 0]],
])('%s', (_, [a, b, c]) => {
  const heightAt = (rho) => a * rho + b * rho ** 2 + c * rho ** 3;
  const slopeAt = (rho) => a + 2 * b * rho + 3 * c * rho ** 2;
  const rings = Array.from({ length: 2000 }, (_, index) => (index + 0.5) / 10);
  const area = rings.reduce((sum, rho) => sum + 2 * Math.PI * rho * Math.hypot(1, slopeAt(rho)) * 0.1, 0);
  let exported;

  beforeAll(async () => {
    const result = await solved(`frequency: 8 GHz; solver { method: huygens }
      illuminator ideal { beamwidth: 110 deg }
      reflector polynomial { distance: 15 cm; radius: ${RADIUS} mm; unit: mm; coefficients: [${a}, ${b}, ${c}] }`);
    result.report.name = NAME;
    exported = result.exported;
  });

  needs('admesh', '--version').each([0.1, 2])(
    'admesh finds a shell of %s mm closed, with nothing to mend',
    (thickness) => {
      const { figure, repairs } = admesh(saved('dish.stl', exported('stl', { thickness: thickness / 1000 })));
      expect(repairs).toEqual([]);
      expect(figure('Number of parts')).toBe(1);
      expect([figure('Min X'), figure('Max X')]).toEqual([-RADIUS, RADIUS]);
      // A thin shell's volume is its area times its thickness.
      expect(figure('Volume') / (area * thickness)).toBeCloseTo(1, 1.7);
    },
  );

  test('the shell has the designed surface as its lit face, and its thickness behind that', () => {
    const view = new DataView(exported('stl', { thickness: 0.005 }).buffer);
    const [lit, back] = [new Map(), new Map()];
    let worstMiddle = 0;
    for (let offset = 84; offset < view.byteLength; offset += 50) {
      const [normal, ...corners] = [0, 12, 24, 36].map((at) =>
        [0, 4, 8].map((axis) => view.getFloat32(offset + at + axis, true)),
      );
      for (const [x, y, z] of corners)
        if (y === 0 && x >= 0 && Math.abs(normal[2]) > 0.1) (normal[2] > 0 ? lit : back).set(x, z);
      const [x, y, z] = [0, 1, 2].map((axis) => (corners[0][axis] + corners[1][axis] + corners[2][axis]) / 3);
      if (normal[2] > 0.1) worstMiddle = Math.max(worstMiddle, Math.abs(z - heightAt(Math.hypot(x, y))));
    }
    expect(lit.size).toBeGreaterThan(32);
    for (const [rho, z] of lit) expect(z).toBeCloseTo(heightAt(rho), 3);
    expect(worstMiddle).toBeLessThan(0.02);
    for (const [rho, z] of back) {
      expect(z).toBeLessThan(heightAt(rho));
      expect(Math.min(...rings.map((near) => Math.hypot(near - rho, heightAt(near) - z)))).toBeCloseTo(5, 1);
    }
  });

  needs('gmsh', '--version')('gmsh meshes the STEP surface, with its size and facing the illuminator', () => {
    const mesh = join(folder, 'dish.msh');
    const log = execFileSync(
      'gmsh',
      [saved('dish.step', exported('step')), '-2', '-clmax', '10', '-format', 'msh2', '-o', mesh],
      { stdio: 'pipe' },
    );
    expect(log.toString()).not.toMatch(/error|warning|\*\*\*/i);
    const rows = (name) =>
      new RegExp(`\\$${name}\n\\d+\n([^$]*)\n\\$`)
        .exec(readFileSync(mesh, 'utf8'))![1]
        .split('\n')
        .map((row) => row.split(' ').map(Number));
    const nodes = new Map(rows('Nodes').map(([id, ...position]) => [id, position]));
    for (const [x, y, z] of nodes.values()) expect(z).toBeCloseTo(heightAt(Math.hypot(x, y)), 4);
    expect(Math.max(...[...nodes.values()].map(([x, y]) => Math.hypot(x, y)))).toBeCloseTo(RADIUS, 4);

    const triangles = rows('Elements')
      .filter(([, type]) => type === 2)
      .map((row) => row.slice(-3).map((id) => nodes.get(id)));
    const shadow = triangles.reduce(
      (sum, [p, q, r]) => sum + ((q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])) / 2,
      0,
    );
    expect(shadow / (Math.PI * RADIUS ** 2)).toBeCloseTo(1, 2);
  });

  needs(
    PYTHON,
    '-c',
    'import ezdxf',
  )('ezdxf reads the drawing, and the name as text', () => {
    const script = `
import ezdxf, json, sys
drawing = ezdxf.readfile(sys.argv[1])
space = drawing.modelspace()
print(json.dumps({
    "errors": [str(entry.message) for entry in drawing.audit().errors],
    "units": drawing.header["$INSUNITS"],
    "points": [list(point) for point in space.query("POLYLINE")[0].points()],
    "title": ezdxf.decode_dxf_unicode(space.query("TEXT")[0].plain_text()),
}))`;
    const { points, ...rest } = JSON.parse(
      execFileSync(PYTHON, ['-c', script, saved('dish.dxf', exported('dxf'))]).toString(),
    );
    expect(rest).toEqual({ errors: [], units: 4, title: NAME });
    expect([points[0][0], points.at(-1)[0]]).toEqual([0, RADIUS]);
    points.slice(1).forEach(([rho, z], index) => {
      const [inner, innerZ] = points[index];
      expect(Math.abs((z + innerZ) / 2 - heightAt((rho + inner) / 2))).toBeLessThan(0.00101);
    });
  });

  test('the name stays inside its STEP string', () => {
    expect(textOf(exported('step'))).toContain(
      "PRODUCT('=M\\X2\\00FC\\X0\\ller''s %%d ^J \\\\P dish\\X2\\0027\\X0\\);#1=X( \\X4\\0001F6F0\\X0\\',",
    );
  });
});
