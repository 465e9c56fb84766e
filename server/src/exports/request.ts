import type { FarField } from '../fields/types';
import type { Geometry, Report } from '../model/report';

export interface ExportRequest {
  /** With or without its dot, in any case. */
  extension: string;
  /** One of the format's subjects; its first if absent. */
  what?: string;
  /** Of a shell, in metres. */
  thickness?: number;
  specText: string;
  fileName: string;
  version: string;
  /** As in ISO 8601. */
  date: string;
  /** SHA-256 of `specText`, in hexadecimal. */
  digest: string;
  report: Report;
  fields: { antenna: FarField[]; illuminator: FarField[] };
}

/** What was asked for cannot be exported. The message is fit to show. */
export class ExportError extends Error {}

export function reflectorOf({ report: { geometry } }: ExportRequest): Geometry {
  if (!geometry)
    throw new ExportError(
      'This antenna has no reflector to export. Its metal is the "assembly" of an STL, STEP or DXF file.',
    );
  return geometry;
}

/** The spec's name, or else its file's, on one line. */
export const titleOf = ({ report, fileName }: ExportRequest): string =>
  (report.name ?? fileName).replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** For formats that have no way to escape a character. */
export const toAscii = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/gu, '?');

export const hexCode = (code: number, digits: number): string => code.toString(16).toUpperCase().padStart(digits, '0');
