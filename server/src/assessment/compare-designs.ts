/** Other specs that `compare` blocks name. Each is designed, solved and judged as it is written. */
import { openDataFile } from '../antennas/data-file';
import { decodeText } from '../formats/text';
import { SpecError, type SpecPath } from '../model/finding';
import { LIMITS } from '../model/limits';
import type { LabelledReport, Report } from '../model/report';
import type { ComparisonSpec, Spec } from '../model/spec';
import type { Engine } from '../solvers/engine';
import { reviewSpec } from './review';

type Assess = (spec: Spec, engine: Engine) => Promise<Report>;

type Named = Pick<ComparisonSpec, 'label' | 'path'>;

export const namesSpec = ({ path }: Pick<Named, 'path'>): boolean => /\.isoflux$/i.test(path);

/** The other spec's data files lie beside it, and its progress goes under its label. */
function engineFor({ label, path }: Named, engine: Engine): Engine {
  const folder = path.replace(/[^\\/]*$/, '');
  const isAbsolute = (written: string): boolean => /^([a-z]:)?[\\/]/i.test(written);
  return {
    ...engine,
    solve: (jobs, onProgress) => engine.solve(jobs, onProgress),
    remember: (key, compute) => engine.remember(key, compute),
    progress: (stage, fraction) => engine.progress(`${label}: ${stage}`, fraction),
    readFile: (written) => engine.readFile(isAbsolute(written) ? written : folder + written),
  };
}

/** Reads another spec and makes something of it. Its errors are placed at `at`, with their own line. */
export async function withOtherSpec<Result>(
  named: Named,
  at: SpecPath,
  engine: Engine,
  use: (spec: Spec, engine: Engine) => Promise<Result>,
): Promise<Result> {
  const { path } = named;
  const file = await openDataFile(path, at, engine);
  const text = await file.derive(['spec text'], (bytes) => {
    if (bytes.length <= LIMITS.specBytes) return decodeText(bytes).text;
    throw new SpecError('file-unsuitable', at, `${path} is too large to be a spec.`);
  });
  // Few specs need a parser in the solver's thread, and it is slow to start.
  const { parseSpec } = await import('../language');
  const { spec, diagnostics, locate } = parseSpec(text);
  const refusal = (offset: number, message: string): SpecError =>
    new SpecError('compare-unsolved', at, `${path}, line ${text.slice(0, offset).split('\n').length}: ${message}`);
  if (!spec) {
    const [{ span, message }] = diagnostics.filter(({ severity }) => severity === 'error');
    throw refusal(span.start, message);
  }
  try {
    // Without its own comparisons, so that two specs may name each other.
    return await use({ ...spec, comparisons: [] }, engineFor(named, engine));
  } catch (error) {
    throw error instanceof SpecError ? refusal(locate(error.finding.at).start, error.message) : error;
  }
}

async function solveOther(comparison: ComparisonSpec, at: SpecPath, engine: Engine, assess: Assess): Promise<Report> {
  const { path, hints } = comparison;
  if (Object.values(hints).some((hint) => hint !== undefined)) {
    const advice = 'the other fields of this block say how to read a pattern file. Leave only `path`';
    throw new SpecError('file-unsuitable', at, `${path} is a spec, and ${advice}.`);
  }
  return await withOtherSpec(comparison, at, engine, async (spec, itsEngine) => {
    const report = await assess(spec, itsEngine);
    return { ...report, findings: [...reviewSpec(spec), ...report.findings] };
  });
}

export async function compareWithDesigns(
  { comparisons }: Spec,
  engine: Engine,
  assess: Assess,
): Promise<LabelledReport[] | undefined> {
  const designs: LabelledReport[] = [];
  for (const [index, comparison] of comparisons.entries()) {
    if (!namesSpec(comparison)) continue;
    const report = await solveOther(comparison, `compare[${index}].path`, engine, assess);
    designs.push({ label: comparison.label, report });
  }
  return designs.length > 0 ? designs : undefined;
}
