/** What the extension and the server say to each other beyond LSP. */
import type { LabelledReport, Report } from './report';
import type { SweepRequests } from './sweep-protocol';

export interface InitializationOptions {
  /** False in Restricted Mode: nothing outside the workspace folders is read. */
  trusted?: boolean;
  /** The client has a preview: it implements `SHOW_PREVIEW_COMMAND`, and shows `isoflux/status` for progress. */
  preview?: boolean;
  /** False spares a client that draws nothing the whole report of `isoflux/result` at every save. */
  results?: boolean;
}

/** The command of the code lens, given the document's uri. */
export const SHOW_PREVIEW_COMMAND = 'isoflux.showPreview';
/** For other clients the lens has this command, which the server runs: it solves the text as it stands. */
export const SOLVE_COMMAND = 'isoflux.solveDocument';

/** For clients that take code actions only as commands. Its argument is a `WorkspaceEdit`. */
export const APPLY_EDIT_COMMAND = 'isoflux.applyEdit';

export interface SolverStatus {
  uri: string;
  /** `stale`: the text has changed since the result, or solving was cancelled. `failed`: the spec is broken. */
  state: 'solving' | 'current' | 'stale' | 'failed';
  message?: string;
  /** From 0 to 1, while solving. */
  progress?: number;
  /** In a long solve: the time taken, and a forecast of what is left of the stage that `message` names. */
  elapsedS?: number;
  leftS?: number;
}

export interface SolvedDocument {
  uri: string;
  /** The version of the document that was solved. */
  version: number;
  report: Report;
}

export interface DocumentParams {
  uri: string;
}

export interface TableParams extends DocumentParams {
  /** As on the command line: `30,40,50` and `15cm,20cm`. */
  peaks: string;
  distances: string;
  format: 'text' | 'csv' | 'json';
}

export interface ExportParams extends DocumentParams {
  /** A file path on the server's machine; the format follows its extension. */
  out: string;
  /** As `isoflux export --what`: `reflector`, `pattern`, `illuminator`, or a figure's name. */
  what?: string;
  /** Of an STL shell, with its unit: `2 mm`. */
  thickness?: string;
}

/**
 * Server to client. A result comes before the `current` status that goes with it. One whose report is `pending` is
 * followed by another of the same version, unless solving is cancelled or fails.
 */
export interface ServerNotifications {
  'isoflux/status': SolverStatus;
  'isoflux/result': SolvedDocument;
}

/** Client to server. A request that cannot be served fails with a message fit to show. */
export interface ClientRequests extends SweepRequests {
  'isoflux/latest': { params: DocumentParams; result: { status?: SolverStatus; solved?: SolvedDocument } };
  'isoflux/solve': { params: DocumentParams; result: null };
  'isoflux/cancel': { params: DocumentParams; result: null };
  'isoflux/trust': { params: { trusted: boolean }; result: null };
  /** The zero-based line on which a requirement of the last result now stands. */
  'isoflux/requirementLine': { params: DocumentParams & { index: number }; result: number | null };
  'isoflux/table': { params: TableParams; result: string };
  /** A design that fails its requirements is written all the same; `warning` then says so. */
  'isoflux/export': { params: ExportParams; result: { warning?: string } };
}

/** Between the extension and a preview page. */
export type ToPreview =
  /** `isAnother`: not the same spec under a new name, so the result on show must go. */
  | { type: 'document'; uri: string; title: string; isAnother?: boolean }
  | { type: 'pins'; pins: LabelledReport[] }
  | { type: 'status'; status: SolverStatus }
  | { type: 'result'; solved: SolvedDocument };

export type FromPreview =
  | { type: 'ready' }
  | { type: 'revealRequirement'; index: number }
  | { type: 'cancel' }
  | { type: 'solve' }
  | { type: 'pin'; label: string; report: Report }
  | { type: 'unpin'; label: string }
  | { type: 'copy'; text: string }
  /** `extension` has no dot. With neither field, the user picks. */
  | { type: 'export'; what?: string; extension?: string };
