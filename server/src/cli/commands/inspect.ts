import { describeInspection, inspectFile, type Refusal } from '../../api/inspect';
import { inspectionJson } from '../../api/json/inspection';
import type { InspectHints } from '../../api/types';
import { recordExitStatus } from '../exit';
import { print, printable, printableLines, printJson } from '../terminal';

function reportRefusal(path: string, { code, message, line, field }: Refusal, json?: boolean): void {
  const advice = field ? `${message} Here that is --${field.replace('_', '-')}.` : message;
  recordExitStatus(undefined);
  if (json) printJson(inspectionJson(path, { refusal: { code, message: advice, line } }));
  else print(printable(`${path}${line ? `:${line}` : ''}: error: ${advice} [${code}]`), process.stderr);
}

export async function inspect(path: string, { json, ...hints }: InspectHints & { json?: boolean }): Promise<void> {
  const inspected = await inspectFile(path, hints);
  if ('refusal' in inspected) reportRefusal(path, inspected.refusal, json);
  else if (json) printJson(inspectionJson(path, inspected));
  else print(printableLines(describeInspection(inspected.inspection)));
}
