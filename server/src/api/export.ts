import { extname } from 'node:path';
import { version } from '../../../package.json';
import { verdictOf } from '../figures/parts/verdict';
import type { Report } from '../model/report';
import { dataPathsOf, resolveInScope } from '../runtime/data-files';
import { HostError } from '../runtime/failure';
import { isSameFile, writeAtomically } from '../runtime/files';
import { positiveQuantity } from './flags';
import type { Solver, TaskOptions } from '../runtime/scheduler';
import type { Problem } from './tasks';

export interface FileExport extends Problem {
  specText: string;
  fileName: string;
  /** Absent for a spec that is not a file. */
  specPath?: string;
  out: string;
  what?: string;
  /** With its unit. */
  thickness?: string;
}

/** Solves the spec, and writes the file whole or not at all. */
export async function exportToFile(solver: Solver, request: FileExport, options: TaskOptions): Promise<Report> {
  const { specPath, out, thickness: written, ...rest } = request;
  const thickness = written === undefined ? undefined : positiveQuantity('Thickness', written, 'length');
  const dataFiles = dataPathsOf(request.spec).map((path) => resolveInScope(options.scope, path));
  for (const input of [...(specPath ? [specPath] : []), ...dataFiles]) {
    if (!(await isSameFile(input, out))) continue;
    const role = input === specPath ? 'the spec itself' : 'a file that the spec reads';
    throw new HostError('unwritable-file', `"${out}" is ${role}, and is left as it is. Choose another name.`);
  }
  const { bytes, report } = await solver.run(
    'export',
    { ...rest, extension: extname(out), thickness, version },
    options,
  );
  await writeAtomically(out, bytes);
  return report;
}

export function exportWarning(report: Report): string | undefined {
  return report.ok ? undefined : `This design does not meet its spec: ${verdictOf(report).text}.`;
}
