import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** Solves in a few milliseconds, and meets its requirements. Its blockage is 44 mm in 500 mm: 8.8 %. */
export const QUICK = `name: "Quick"
frequency: 8 GHz

requirements {
  polarization: rhcp
  peak_gain > 5 dBi
  blockage <= 10 %
}

illuminator ideal {
  polarization: lhcp
  beamwidth: 110 deg
  diameter: 44 mm
}

reflector parabolic {
  distance: 24 cm
  diameter: 50 cm
}

solver { method: physical_optics }
`;

/** 70 mm in 500 mm is 14 %. */
export const BLOCKED = QUICK.replace('44 mm', '70 mm');

export const SHAPED = QUICK.replace(
  /reflector parabolic \{[^}]*\}/,
  'reflector shaped {\n  distance: 15 cm\n  target_peak: 60 deg\n}',
);

export const FROM_CSV = QUICK.replace('reflector parabolic', 'reflector points').replace(
  'diameter: 50 cm',
  'unit: mm\n  path: "surface.csv"',
);

/** A paraboloid for `FROM_CSV`. */
export const surfaceCsv = (radiusMm: number) =>
  `rho,z\n${Array.from({ length: 11 }, (_, i) => `${(radiusMm * i) / 10},${((radiusMm * i) / 10) ** 2 / 960}\n`).join('')}`;

/** Takes many seconds: full wave, 160 wavelengths across, over a band. */
export const SLOW = QUICK.replace('8 GHz', '96 GHz\nbandwidth: 2 GHz').replace('physical_optics', 'full_wave');

/** Removed after the file's tests. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'isoflux-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
