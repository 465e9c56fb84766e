/** What the solver's thread can be asked to do. Inputs and results are plain data. */
import type { Engine } from '../solvers/engine';
import { assessWithFields, type Assessment } from '../assessment/assess';
import { designTable } from '../studies/design-table';
import { proposeRemedies } from '../assessment/remedies';
import { reviewSpec } from '../assessment/review';
import { chooseExport, ExportError, exportResult, type ExportRequest } from '../exports';
import type { Report } from '../model/report';
import type { Method, Spec } from '../model/spec';
import { HostError } from '../runtime/failure';
import type { Detail } from './json/outcome';

type Publish = (interim: Report) => void;

interface AssessInput {
  spec: Spec;
  /** In place of the spec's own, for the analysis only. */
  method?: Method;
  detail?: Detail;
}

/** With all of the findings, those that need no solving among them, so that the report can stand alone. */
async function assessFully(input: AssessInput, engine: Engine, publish?: Publish): Promise<Assessment> {
  const { spec, method, detail } = input;
  const whole = (report: Report): Report => ({ ...report, findings: [...reviewSpec(spec), ...report.findings] });
  const { report, fields } = await assessWithFields(spec, engine, {
    method,
    forFigures: detail !== 'verdict',
    publish: publish && ((interim) => publish(whole(interim))),
  });
  return { report: whole(report), fields };
}

async function exportDesign(
  request: AssessInput & Omit<ExportRequest, keyof Assessment>,
  engine: Engine,
): Promise<{ bytes: Uint8Array; report: Report }> {
  try {
    chooseExport(request);
    const assessment = await assessFully(request, engine);
    return { bytes: exportResult({ ...request, ...assessment }), report: assessment.report };
  } catch (error) {
    throw error instanceof ExportError ? new HostError('bad-export', error.message) : error;
  }
}

export const TASKS = {
  assess: async (input: AssessInput, engine: Engine, publish?: Publish) =>
    (await assessFully(input, engine, publish)).report,
  proposeRemedies: ({ spec, report }: { spec: Spec; report: Report }) => Promise.resolve(proposeRemedies(spec, report)),
  table: ({ spec, peaks, distances }: { spec: Spec; peaks: number[]; distances: number[] }, engine: Engine) =>
    designTable(spec, peaks, distances, engine),
  export: exportDesign,
};
