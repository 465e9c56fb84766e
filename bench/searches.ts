// The full-wave searches through the built command line, cold, and what a derivative costs them.
import { execFileSync } from 'node:child_process';
import { median } from 'd3-array';
import { buildSync } from 'esbuild';
import { solved, timeSaves } from './support/saving';
import { rounded, withServer } from './support/server';
import { blockOf, checked, command, sample } from './support/specs';

const ON_A_SHELL = sample('high-gain');
const RINGS = sample('cubesat-choke-rings');

const FOLDED_HORN = `band: 7.9 GHz .. 8.1 GHz
${blockOf(ON_A_SHELL, 'orbit')}
requirements { isoflux_gain >= 8 dBi }
illuminator horn {
  polarization: lhcp; waveguide_diameter: free(24 mm .. 28 mm, 26 mm); waveguide_length: 30 mm; phase_center: 0 mm
  unit: mm
  outline: [
    [free(14 .. 19.5, 18), free(0 .. 12, 4)],
    [free(20 .. 32, 23), free(-8 .. 30, 16)],
    [free(33 .. 45, 36), free(-15 .. 20, 4)],
  ]
}
reflector optimized { distance: free(10 cm .. 22 cm); diameter: 60 cm }`;

/** For the mission of the choke rings, with the horn on its tube. */
function reflectorOf(centimetres: number): string {
  const parts = ['illuminator', 'support'].map((name) => blockOf(sample('dipole-horn'), name));
  const reflector = `reflector optimized { diameter: ${centimetres} cm; distance: ${centimetres / 4} cm }`;
  return RINGS.replace(blockOf(RINGS, 'antenna'), [...parts, reflector].join('\n')).replace(/return_loss.*/, '');
}

const CASES: Record<string, string> = {
  '60 cm, horn and distance free': ON_A_SHELL.replace(blockOf(ON_A_SHELL, 'support'), '').replace(/axial_ratio.*/, ''),
  'the same on a shell, axial ratio held': ON_A_SHELL,
  '60 cm, a folded horn': FOLDED_HORN,
  'choke rings, 10 cm': RINGS,
  'choke rings, 20 cm': RINGS.replace('diameter: 10 cm', 'diameter: 20 cm'),
  'biconical horn, 14 cm': sample('biconical-horn'),
  'reflector, 30 cm': reflectorOf(30),
  'reflector, 60 cm': reflectorOf(60),
  quadrifilar: sample('s-band-quadrifilar'),
};

function printDerivativeCost(): void {
  const outfile = 'build/derivative-cost.cjs';
  const entryPoints = ['bench/support/derivative-cost.ts'];
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node', conditions: ['import'] });
  execFileSync(process.execPath, [outfile], { stdio: 'inherit' });
}

const frozenRingsMs = (): Promise<number> =>
  withServer(async (editor) => {
    const tab = editor.open('rings.isoflux', command('freeze', RINGS).text);
    await solved(tab);
    return rounded(median(await timeSaves(tab, 'band: 8025', 7)));
  });

export async function run(): Promise<void> {
  const rows = Object.entries(CASES).map(([search, text]) => {
    const { ok, seconds, worst } = checked(text);
    return {
      search,
      ok,
      'isoflux dBi': worst('isoflux_gain'),
      'axial ratio dB': worst('axial_ratio'),
      s: seconds.toFixed(1),
    };
  });
  console.table(rows);
  console.log(`Frozen 10 cm choke rings, save to verdict: ${await frozenRingsMs()} ms`);
  printDerivativeCost();
}
