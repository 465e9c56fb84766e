import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { needs, PYTHON, scratchFolder } from './programs';
import { solved } from './support';

const { saved } = scratchFolder();
const withScikitRf = needs(PYTHON, '-c', 'import importlib.util as u; assert u.find_spec("skrf")');

const READ = `import json, sys, skrf
n = skrf.Network(sys.argv[1])
z = n.z0[:, 0] * (1 + n.s[:, 0, 0]) / (1 - n.s[:, 0, 0])
print(json.dumps({'f': list(n.f), 'vswr': list(n.s_vswr[:, 0, 0]), 'db': list(n.s_db[:, 0, 0]), 'r': list(z.real), 'x': list(z.imag)}))`;

async function readBack(text) {
  const { report, exported } = await solved(text);
  const output = execFileSync(PYTHON, ['-c', READ, saved('match.s1p', exported('s1p'))], { stdio: 'pipe' });
  const ours = (name, sign = 1) => report.illuminator.match.map((sample) => expect.closeTo(sign * sample[name], 3));
  return { theirs: JSON.parse(output.toString().trim().split('\n').at(-1)), ours };
}

withScikitRf("scikit-rf finds a quadrifilar's own impedance, from its line's", { timeout: 60_000 }, async () => {
  const { theirs, ours } = await readBack(`name: "Gamma ! Müller 🛰"; band: 2.24 GHz .. 2.26 GHz
    antenna quadrifilar { turns: 0.75; helix_diameter: 22 mm; cavity_diameter: 50 mm; line_impedance: 75 ohm }`);
  expect(theirs.f.length).toBeGreaterThan(9);
  expect(theirs).toMatchObject({ f: ours('frequencyHz'), r: ours('resistanceOhm'), x: ours('reactanceOhm') });
});

withScikitRf("scikit-rf finds a horn's VSWR and return loss", { timeout: 60_000 }, async () => {
  const { theirs, ours } = await readBack('band: 8 GHz .. 8.2 GHz; antenna horn { waveguide_diameter: 24 mm }');
  expect(theirs).toMatchObject({ vswr: ours('vswr'), db: ours('returnLossDb', -1) });
});

test('an antenna with no port has no Touchstone file', async () => {
  const { exported } = await solved('frequency: 8 GHz; antenna dipoles {}');
  expect(() => exported('s1p')).toThrow(/no port/);
});
