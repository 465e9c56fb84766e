import type { FarField } from '../fields/types';
import { FIGURES, isFigureName, renderFigureFile, type FigureName } from '../figures';
import { renderReviewPage } from '../figures/review-page';
import { nearestTo } from '../formats/frequency';
import type { Report } from '../model/report';
import { dxfAssembly, dxfProfile } from './dxf';
import { hfssFarField, patternCsv, stkPattern, ticraCuts } from './patterns';
import { ExportError, reflectorOf, titleOf, type ExportRequest } from './request';
import { stepAssembly, stepSurface } from './step';
import { stlAssembly, stlShell } from './stl';
import { profileCsv } from './surface';
import { touchstone } from './touchstone';

export { ExportError, type ExportRequest } from './request';
export { DEFAULT_THICKNESS } from './stl';

export interface ExportFormat {
  extension: string;
  title: string;
  /** The values that `what` may take. The first that a result has is the default. */
  subjects: string[];
  write: (request: ExportRequest, subject: string) => string | Uint8Array;
}

const PATTERNS = ['pattern', 'illuminator'];
/** A subject is there when its figure is. */
const FIGURES_OF_SUBJECTS: Partial<Record<string, FigureName>> = {
  assembly: 'drawing',
  illuminator: 'illuminator',
  match: 'vswr',
};
const OTHER_SPELLINGS: Partial<Record<string, string>> = { stp: 'step', htm: 'html' };

const fieldsOf = ({ fields }: ExportRequest, subject: string): FarField[] =>
  subject === 'illuminator' ? fields.illuminator : fields.antenna;

function csv(request: ExportRequest, subject: string): string {
  if (subject === 'reflector') return profileCsv(reflectorOf(request));
  const fields = fieldsOf(request, subject);
  // An illuminator may be read back, and one cut would not show that it is symmetric.
  return patternCsv(fields, subject === 'pattern' && fields[0].harmonics.length === 1);
}

function stk(request: ExportRequest, subject: string): string {
  const { frequencyHz, wantedHand, illuminator } = request.report;
  return stkPattern(
    nearestTo(fieldsOf(request, subject), frequencyHz),
    subject === 'illuminator' ? illuminator.hand : wantedHand,
  );
}

function svg({ report }: ExportRequest, name: string): string {
  if (isFigureName(name) && FIGURES[name].applies(report)) return renderFigureFile(report, name);
  throw new ExportError(`The figure "${name}" needs ${isFigureName(name) ? FIGURES[name].needs : 'another name'}.`);
}

type Writer = (request: ExportRequest) => string | Uint8Array;

const ofMetal = (reflector: Writer, assembly: Writer): Pick<ExportFormat, 'subjects' | 'write'> => ({
  subjects: ['reflector', 'assembly'],
  write(request, subject) {
    if (FIGURES.drawing.applies(request.report)) return (subject === 'assembly' ? assembly : reflector)(request);
    throw new ExportError('This antenna is known only by its pattern, and has no metal to export.');
  },
});

export const EXPORT_FORMATS: ExportFormat[] = [
  { extension: 'stl', title: 'Closed shell (STL)', ...ofMetal(stlShell, stlAssembly) },
  { extension: 'step', title: 'CAD model (STEP)', ...ofMetal(stepSurface, stepAssembly) },
  { extension: 'dxf', title: 'Drawing (DXF)', ...ofMetal(dxfProfile, dxfAssembly) },
  { extension: 'csv', title: 'Table (CSV)', subjects: ['reflector', ...PATTERNS], write: csv },
  {
    extension: 'cut',
    title: 'TICRA cuts',
    subjects: PATTERNS,
    write: (request, subject) => ticraCuts(fieldsOf(request, subject), titleOf(request)),
  },
  {
    extension: 'ffd',
    title: 'HFSS far-field data',
    subjects: PATTERNS,
    write: (request, subject) => hfssFarField(fieldsOf(request, subject)),
  },
  { extension: 'ant', title: 'STK antenna pattern', subjects: PATTERNS, write: stk },
  { extension: 's1p', title: 'Match (Touchstone)', subjects: ['match'], write: touchstone },
  { extension: 'svg', title: 'Figure (SVG)', subjects: [...new Set(['pattern', ...Object.keys(FIGURES)])], write: svg },
  { extension: 'html', title: 'Review report (HTML)', subjects: ['report'], write: renderReviewPage },
];

/** Whether a result has what a format's subject is. */
export function hasSubject(report: Report, { extension }: ExportFormat, subject: string): boolean {
  if (extension === 'svg') return isFigureName(subject) && FIGURES[subject].applies(report);
  const figure = FIGURES_OF_SUBJECTS[subject];
  return subject === 'reflector' ? report.geometry !== undefined : !figure || FIGURES[figure].applies(report);
}

/** Throws an `ExportError` for a request that no result could satisfy, so that it need not be solved first. */
export function chooseExport({ extension, what, thickness }: Pick<ExportRequest, 'extension' | 'what' | 'thickness'>): {
  format: ExportFormat;
  subject: string;
} {
  const given = extension.replace(/^\./, '').toLowerCase();
  const format = EXPORT_FORMATS.find((candidate) => candidate.extension === (OTHER_SPELLINGS[given] ?? given));
  if (!format) {
    const known = EXPORT_FORMATS.map((candidate) => `.${candidate.extension}`).join(', ');
    throw new ExportError(
      `${given ? `There is no .${given} export` : 'The name has no extension'}. End it in one of ${known}.`,
    );
  }
  const subject = what ?? format.subjects[0];
  if (!format.subjects.includes(subject)) {
    throw new ExportError(`A .${given} file cannot hold "${subject}". It can hold: ${format.subjects.join(', ')}.`);
  }
  if (thickness !== undefined && format.extension !== 'stl') {
    throw new ExportError(`A .${given} file has no thickness. Leave it out, or export the shell as .stl.`);
  }
  return { format, subject };
}

/** The content of the file. Throws an `ExportError`. */
export function exportResult(request: ExportRequest): Uint8Array {
  const { format, subject } = chooseExport(request);
  const usual = format.subjects.find((candidate) => hasSubject(request.report, format, candidate));
  const content = format.write(request, request.what ?? usual ?? subject);
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}
