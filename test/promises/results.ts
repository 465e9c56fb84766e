/** What a build answers to a released spec, cut down to what is compared. */
import { fieldsOf, isoflux, SPECS } from './build';

interface Pattern {
  frequency_hz: number;
  theta_deg: number[];
  rhcp_dbi: number[];
  lhcp_dbi: number[];
}

interface Solved {
  method: string;
  diagnostics: { code: string; severity: string }[];
  requirements: { metric: string; status: string; value: number | string | null }[];
  summary: { metric: string; low: number; high: number }[];
  geometry: { diameter_mm: number };
  patterns: Pattern[];
  other_methods: { method: string; pattern: Pattern }[];
  illuminator: { patterns: Pattern[] };
}

const STEP_DEG = 5;
/** Further below the peak, 0.01 dB is less than the rounding of the sums that cancel there. */
const RANGE_DB = 45;

const rounded = (value: number) => Number(value.toFixed(4));

/** Both hands in a row, one after the other. */
function gainsOf({ theta_deg: angles, rhcp_dbi: right, lhcp_dbi: left }: Pattern) {
  const floor = Math.max(...right, ...left) - RANGE_DB;
  const isKept = (index: number) => Math.abs(angles[index] / STEP_DEG - Math.round(angles[index] / STEP_DEG)) < 1e-6;
  const kept = (gains: number[]) => gains.filter((_, index) => isKept(index));
  return [...kept(right), ...kept(left)].map((gain) => rounded(Math.max(gain, floor)));
}

function edgesAndCentre(owner: string, patterns: Pattern[]): [string, number[]][] {
  const picked = [0, (patterns.length - 1) / 2, patterns.length - 1].map((index) => patterns[Math.floor(index)]);
  return picked.map((pattern) => [`${owner} at ${pattern.frequency_hz / 1e6} MHz`, gainsOf(pattern)]);
}

export async function resultOf(checkout: string, name: string) {
  const { stdout, status } = await isoflux(checkout, SPECS, 'solve', `${name}.isoflux`, '--json');
  const solved: Solved = JSON.parse(stdout);
  const { requirements, summary } = solved;
  const numbers: [string, number[]][] = [
    ...edgesAndCentre('antenna', solved.patterns),
    ...edgesAndCentre('illuminator', solved.illuminator.patterns),
    ...solved.other_methods.map(({ method, pattern }): [string, number[]] => [method, gainsOf(pattern)]),
    ...summary.map(({ metric, low, high }): [string, number[]] => [metric, [low, high].map(rounded)]),
    ['required', requirements.flatMap(({ value }) => (typeof value === 'number' ? rounded(value) : []))],
  ];
  return {
    facts: [
      `exit ${status}`,
      `method ${solved.method}`,
      ...requirements.map(({ metric, status }, index) => `requirement ${index}, ${metric}: ${status}`),
      ...fieldsOf(solved),
    ],
    errors: solved.diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code),
    numbers: Object.fromEntries(numbers),
  };
}

export type Result = Awaited<ReturnType<typeof resultOf>>;
