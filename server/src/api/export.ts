import { createHash } from 'node:crypto';
import { extname } from 'node:path';
import { version } from '../../../package.json';
import { verdictOf } from '../figures/parts/verdict';
import type { Report } from '../model/report';
import type { Method } from '../model/spec';
import { resolveInScope } from '../runtime/data-files';
import { HostError } from '../runtime/failure';
import { isSameFile, writeAtomically } from '../runtime/files';
import { dataPathsOf } from './data-paths';
import { positiveQuantity } from './flags';
import type { Judged, SoundSpec } from './outcome';
import { scheduler, type TaskOptions } from './scheduler';

interface ExportChoices {
  /** What the export calls the spec. */
  fileName: string;
  method?: Method;
  what?: string;
  /** With its unit. */
  thickness?: string;
}

export interface FileExport extends ExportChoices {
  /** Absent for a spec that is not a file. */
  specPath?: string;
  out: string;
}

export async function exportSpec(
  { spec, text }: SoundSpec,
  { thickness: written, ...request }: ExportChoices & { extension: string },
  options: TaskOptions,
): Promise<Judged & { bytes: Uint8Array }> {
  const thickness = written === undefined ? undefined : positiveQuantity('Thickness', written, 'length');
  const stamp = {
    version,
    date: new Date().toISOString().slice(0, 10),
    digest: createHash('sha256').update(text).digest('hex'),
  };
  return await scheduler.run('export', { ...request, ...stamp, spec, specText: text, thickness }, options);
}

/** Solves the spec, and writes the file whole or not at all. */
export async function exportToFile(sound: SoundSpec, request: FileExport, options: TaskOptions): Promise<Judged> {
  const { specPath, out, ...choices } = request;
  const dataFiles = dataPathsOf(sound.spec).map((path) => resolveInScope(options.scope, path));
  for (const input of [...(specPath ? [specPath] : []), ...dataFiles]) {
    if (!(await isSameFile(input, out))) continue;
    const role = input === specPath ? 'the spec itself' : 'a file that the spec reads';
    throw new HostError('unwritable-file', `"${out}" is ${role}, and is left as it is. Choose another name.`);
  }
  const { bytes, report } = await exportSpec(sound, { ...choices, extension: extname(out) }, options);
  await writeAtomically(out, bytes);
  return { report };
}

export function exportWarning(report: Report): string | undefined {
  return report.ok ? undefined : `This design does not meet its spec: ${verdictOf(report).text}.`;
}
