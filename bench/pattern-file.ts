// A 50 MB pattern file in each of four formats: inspected, loaded as an illuminator, and refused when cut short.
// And a noisy, tilted scan of a million points, with a thousand strays.
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { OVAL_DISH, scanCsv } from '../test/support/scan';

const SIZE = 50e6;
const READER = fileURLToPath(new URL('support/read-pattern-file.ts', import.meta.url));
const THETAS = Array.from({ length: 181 }, (_, theta) => theta);
const PHIS = Array.from({ length: 360 }, (_, phi) => phi);

const amplitude = (theta: number): number => 3 * Math.cos((theta * Math.PI) / 360) ** 8 + 1e-3;
const decibels = (theta: number): string => (20 * Math.log10(amplitude(theta))).toFixed(4);

/** Eθ and Eφ of a left-hand beam. */
function field(theta: number, phi: number): string {
  const [cos, sin] = [Math.cos((phi * Math.PI) / 180), Math.sin((phi * Math.PI) / 180)];
  return [cos, sin, -sin, cos].map((part) => (part * amplitude(theta) * Math.SQRT1_2).toExponential(8)).join(' ');
}

const rows = (outer: number[], inner: number[], row: (outer: number, inner: number) => string): string =>
  outer.map((a) => inner.map((b) => `${row(a, b)}\n`).join('')).join('');

interface Format {
  header: (count: number) => string;
  block: (megahertz: number) => string;
}

/** Each frequency is a sphere in steps of 1°. The CSV has the shortest rows, and so the most. */
const FORMATS: Record<string, Format> = {
  ffd: {
    header: (count) => `0 180 181\n0 359 360\nFrequencies ${count}\n`,
    block: (megahertz) => `Frequency ${megahertz}e6\n${rows(THETAS, PHIS, field)}`,
  },
  cut: {
    header: () => '',
    block: (megahertz) =>
      rows(
        PHIS,
        THETAS,
        (phi, theta) => (theta ? '' : `Frequency ${megahertz} MHz\n0 1 181 ${phi} 1 1 2\n`) + field(theta, phi),
      ),
  },
  ffe: {
    header: () => '##File Type: Far field\n',
    block: (megahertz) =>
      `#Frequency: ${megahertz}e6\n#No. of Theta Samples: 181\n#No. of Phi Samples: 360\n` +
      '# "Theta" "Phi" "Re(Etheta)" "Im(Etheta)" "Re(Ephi)" "Im(Ephi)" "Gain(Total)"\n' +
      rows(PHIS, THETAS, (phi, theta) => `${theta} ${phi} ${field(theta, phi)} ${decibels(theta)}`),
  },
  csv: {
    header: () => 'Freq [MHz],Phi [deg],Theta [deg],dB(GainTotal) []\n',
    block: (megahertz) => rows(PHIS, THETAS, (phi, theta) => `${megahertz},${phi},${theta},${decibels(theta)}`),
  },
};

function write(path: string, { header, block }: Format): void {
  const count = Math.ceil(SIZE / block(8000).length);
  appendFileSync(path, header(count));
  for (let index = 0; index < count; index++) appendFileSync(path, block(7500 + Math.round((1000 * index) / count)));
}

function measure(path: string, job: string): object {
  const output = execFileSync(process.execPath, [...process.execArgv, READER, job, path], { encoding: 'utf8' });
  const [seconds, cpuSeconds, megabytes] = JSON.parse(output) as number[];
  const file = `${basename(path)}, ${(statSync(path).size / 1e6).toFixed(0)} MB`;
  return { file, job, s: seconds.toFixed(2), 'CPU s': cpuSeconds.toFixed(2), 'peak MB': Math.round(megabytes) };
}

export function run(): void {
  const folder = mkdtempSync(join(tmpdir(), 'isoflux-bench-'));
  try {
    const results = Object.entries(FORMATS).flatMap(([name, format]) => {
      const path = join(folder, `feed.${name}`);
      write(path, format);
      return ['inspect', 'illuminator', 'refuse', ...(name === 'csv' ? ['papaparse'] : [])].map((job) =>
        measure(path, job),
      );
    });
    const scan = join(folder, 'scan.csv');
    appendFileSync(scan, scanCsv({ ...OVAL_DISH, count: 1e6, strays: 1000 }));
    console.table([...results, measure(scan, 'points')]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
