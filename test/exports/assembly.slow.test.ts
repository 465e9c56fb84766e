/** Whole assemblies, opened by programs that are not ours. Every expected figure follows from the spec by geometry. */
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { admesh as openStl, needs, PYTHON, scratchFolder } from './programs';
import { solved, textOf } from './support';

const { saved } = scratchFolder();
const [admesh, gmsh, ezdxf] = [
  needs('admesh', '--version'),
  needs('gmsh', '--version'),
  needs(PYTHON, '-c', 'import ezdxf'),
];
const { PI, hypot } = Math;
const ASSEMBLY = { what: 'assembly' };

function soundShells(path) {
  const { figure, repairs } = openStl(path);
  expect(repairs).toEqual([]);
  return figure;
}

/** The names of the parts, the volume of each solid and the area of all faces. It must mesh without a warning. */
function openStep(bytes) {
  const script = `SetFactory("OpenCASCADE"); Merge "${saved('parts.step', bytes)}";
    solids() = Volume{:}; faces() = Surface{:};
    For i In {0 : #solids() - 1}
      size = Mass Volume{solids(i)}; Printf("volume %.9g", size);
    EndFor
    For i In {0 : #faces() - 1}
      size = Mass Surface{faces(i)}; Printf("area %.9g", size);
    EndFor`;
  const run = [saved('parts.geo', script), '-2', '-clmax', '15', '-clcurv', '6', '-o', saved('parts.msh', '')];
  const log = spawnSync('gmsh', run).output.join('');
  expect(log).not.toMatch(/error|warning|\*\*\*/i);
  const all = (pattern) => [...log.matchAll(pattern)].map(([, found]) => found);
  const area = all(/area (\S+)/g).reduce((sum, each) => sum + Number(each), 0);
  return { names: all(/Label '.*\/(.*)'/g), volumes: all(/volume (\S+)/g).map(Number), area };
}

function openDxf(bytes) {
  const script = `
import ezdxf, json, sys
drawing = ezdxf.readfile(sys.argv[1])
space, audit = drawing.modelspace(), drawing.audit()
print(json.dumps({
    "faults": [str(entry.message) for entry in audit.errors + audit.fixes],
    "dimensions": [each.dxf.text.replace("<>", "%g" % round(each.get_measurement(), 2)) for each in space.query("DIMENSION")],
    "pictured": [text.dxf.text for each in space.query("DIMENSION") for text in each.get_geometry_block().query("TEXT")],
    "feed": [[point.x, point.y] for point in space.query('POLYLINE[layer=="FEED"]')[0].points()],
    "notes": " ".join(text.plain_text() for text in space.query("TEXT")),
}))`;
  const { faults, pictured, ...drawing } = JSON.parse(
    execFileSync(PYTHON, ['-c', script, saved('parts.dxf', bytes)]).toString(),
  );
  expect([faults, pictured]).toEqual([[], drawing.dimensions]);
  return drawing;
}

const within = (value, share) => ({ asymmetricMatch: (found) => Math.abs(found / value - 1) < share });

describe('a horn over a disc, on struts, a tube and a shell, above a deck', () => {
  // The base plate is at z = 80 mm. Struts run from its height to the disc, less a gap of their diameter at each end.
  const strut = PI * 2 ** 2 * (hypot(60 - 24, 80) - 8);
  const tube = PI * (3 ** 2 - 2.5 ** 2) * (hypot(30 - 24, 80) - 12);
  const shell = 2 * PI * 9 * 0.5 * 40;
  let exported;

  beforeAll(async () => {
    const result = await solved(`frequency: 8 GHz; solver { method: physical_optics }
      illuminator dipoles { height: 9 mm; cavity_diameter: 28 mm; cavity_depth: 20 mm; phase_center: 15 mm }
      reflector flat { distance: 65 mm; diameter: 120 mm }
      support struts { count: 3; diameter: 4 mm; azimuth: 30 deg; top_radius: 24 mm }
      support struts { count: 1; diameter: 6 mm; wall: 0.5 mm; permittivity: 3; azimuth: 90 deg; top_radius: 24 mm; foot_radius: 30 mm }
      support shell { wall: 0.5 mm; permittivity: 3; top_radius: 9 mm; top_offset: -25 mm; foot_radius: 9 mm }
      metal "deck" { unit: mm; outline: [[0, -20], [90, -20]] }
      tolerances { axial: 0.3 mm; dimensions: 0.05 mm; lateral: 0.5 mm }`);
    exported = result.exported;
  });

  admesh('is one closed shell for each body in STL, and the reflector alone by default', () => {
    const figure = soundShells(saved('parts.stl', exported('stl', { ...ASSEMBLY, thickness: 0.001 })));
    // The cup's millimetre lies outside it; the deck's is shared between its two sides.
    const cup = PI * (15 ** 2 * 21 - 14 ** 2 * 20);
    const volume = PI * (60 ** 2 + 90 ** 2) + cup + 3 * strut + tube + shell;
    expect(['Number of parts', 'Min Z', 'Max Z', 'Volume'].map(figure)).toEqual([8, -20.5, 81, within(volume, 0.003)]);
    expect(soundShells(saved('dish.stl', exported('stl')))('Number of parts')).toBe(1);
  });

  gmsh('is a named part for each body in STEP: solid where it has a thickness, and a surface elsewhere', () => {
    const { names, volumes } = openStep(exported('step', ASSEMBLY));
    const struts = [1, 2, 3].map((count) => `3 struts (${count})`);
    expect(names.toSorted()).toEqual([...struts, 'Dielectric strut', 'Feed', 'Metal "deck"', 'Reflector', 'Shell']);
    expect(volumes).toEqual([shell, strut, strut, strut, tube].map((volume) => within(volume, 1e-6)));
  });

  ezdxf('is a section in DXF, with the feed’s metal and its place dimensioned, and the tolerances', () => {
    const { dimensions, feed, notes } = openDxf(exported('dxf', ASSEMBLY));
    expect(feed).toEqual([
      [0, 80],
      [14, 80],
      [14, 60],
    ]);
    const ofFeed = ['%%c28', '9', '20'].map((size) => `${size} %%p0.05`);
    expect(dimensions).toEqual(expect.arrayContaining(['%%c120', '%%c180', '65', '80 %%p0.3', '100', '15', ...ofFeed]));
    expect(notes).toMatch(
      /3 struts: metal, Ø4, .* phi = 30°, 150° and 270°.*feed within 0.5 mm of the axis.*SHA-256 c0ffee/,
    );
    expect(textOf(exported('dxf'))).toContain('feed %%p0.3 mm along the axis');
  });
});

describe('an antenna with no reflector', () => {
  const horn = (outline) =>
    solved(`frequency: 8.2 GHz
      antenna horn { waveguide_diameter: 26 mm; waveguide_length: 30 mm; unit: mm; outline: ${outline} }`);
  const GROOVED = '[[14, 0], [14, -9], [20, -9], [20, -2], [21, -2], [21, -32], [0, -32]]';
  const grooved = PI * (21 ** 2 * 30 - (20 ** 2 - 14 ** 2) * 7 + 14 ** 2 * 2 - 13 ** 2 * 30);

  admesh('is solid metal in STL, by default, where its outline returns to the axis', async () => {
    const figure = soundShells(saved('rings.stl', (await horn(GROOVED)).exported('stl')));
    expect(['Number of parts', 'Max Z', 'Volume'].map(figure)).toEqual([1, 0, within(grooved, 0.002)]);
  });

  gmsh('is the same solid in STEP', async () => {
    expect(openStep((await horn(GROOVED)).exported('step')).volumes).toEqual([within(grooved, 1e-6)]);
  });

  gmsh('keeps the area of an open flare in STEP', async () => {
    const { volumes, area } = openStep((await horn('[[25, 16], [19, 24]]')).exported('step'));
    expect([volumes, area]).toEqual([[], within(PI * (13 ** 2 + 26 * 30 + 38 * 20 + 44 * 10), 1e-6)]);
  });

  admesh('is thinner than asked where its folds leave no room', async () => {
    const { exported } = await horn('[[14.5, 0], [14.5, -9], [20, -9], [20, 0]]');
    // The wall between the guide and the groove is 1.5 mm, so 2 mm is halved twice.
    expect(soundShells(saved('folded.stl', exported('stl')))('Min Z')).toBe(-30.5);
  });

  ezdxf('is dimensioned from its mouth in DXF', async () => {
    const { dimensions, notes } = openDxf((await horn(GROOVED)).exported('dxf'));
    expect(dimensions).toEqual(['%%c26', '%%c42', '32']);
    expect(notes).toContain(
      'from the waveguide mouth. Antenna: solid metal, through (r, z) = (0, -30) (13, -30) (13, 0)',
    );
  });

  test('gives its pattern as the default table, and says why it has no reflector to give', async () => {
    const { exported } = await horn(GROOVED);
    expect(textOf(exported('csv'))).toMatch(/^frequency_hz,/);
    expect(() => exported('step', { what: 'reflector' })).toThrow(/no reflector.*"assembly"/);
  });
});

describe('a quadrifilar', () => {
  const section = PI * 0.75 ** 2;
  const [lead, coil] = [4 * section, (section * 2.5 * PI * 22) / Math.cos((50 * PI) / 180)];
  let exported;
  beforeAll(async () => void ({ exported } = await solved(readFileSync('test/reference/quadrifilar.isoflux', 'utf8'))));

  admesh('has a lead and a coil for each arm in STL, on a plate that grows away from them', () => {
    const figure = soundShells(saved('arms.stl', exported('stl')));
    const volume = PI * 40 ** 2 * 2 + 4 * (lead + coil);
    expect(['Number of parts', 'Min Z', 'Volume'].map(figure)).toEqual([9, -2, within(volume, 0.005)]);
  });

  gmsh('has them as round wire in STEP', () => {
    const { volumes } = openStep(exported('step'));
    expect(volumes).toEqual([0, 1, 2, 3].flatMap(() => [within(lead, 1e-6), within(coil, 0.01)]));
  });

  test('is drawn with its winding, which is against the hand that it radiates', () => {
    // The pitch is π × 22 mm × tan 50°.
    const words = [...textOf(exported('dxf')).matchAll(/^ {2}1\r\n(.*)/gm)].map(([, line]) => line).join(' ');
    expect(words).toMatch(/4 arms.* straight for 4, then 2.5 turns of a left-hand screw with a pitch of 82.37\./);
  });
});
