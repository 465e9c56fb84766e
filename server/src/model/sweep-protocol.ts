/** What the server, the extension and the sweep's page say to each other. */
import type { Report } from './report';
import type { Sweep } from './sweep';

export interface SweepQuestion {
  place: string;
  /** As `--vary` takes it: `14 cm .. 16 cm`. */
  range: string;
  steps: number;
  redesign?: boolean;
}

export interface SweepAnswer {
  sweep: Sweep;
  /** The spec to which each row's value was given. */
  text: string;
  /** The value in that spec, in the unit of the axis. */
  written?: number;
}

interface Position {
  line: number;
  character: number;
}

/** `value` is spec text. `text` is a spec to use in place of the document's: that of a `SweepAnswer`. */
interface ValueParams {
  uri: string;
  place: string;
  value: string;
  text?: string;
}

export interface SweepRequests {
  /** The quantity at a position, and a range about it. */
  'isoflux/sweepAt': { params: { uri: string; position: Position }; result: Pick<SweepQuestion, 'place' | 'range'> };
  'isoflux/sweep': { params: SweepQuestion & { uri: string }; result: SweepAnswer };
  /** Leaves the document and its result as they are. */
  'isoflux/solveWith': { params: ValueParams; result: Report };
  /** The edit that gives the document this value; null if it has it. */
  'isoflux/editFor': {
    params: ValueParams;
    result: { range: { start: Position; end: Position }; newText: string } | null;
  };
}

export interface SweepState {
  fileName: string;
  question: SweepQuestion;
  /** `stale`: the spec has changed since, or the sweep was cancelled. */
  state: 'solving' | 'current' | 'stale' | 'failed';
  message?: string;
  progress?: number;
  /** The last that was finished. `serial` tells one from the next. */
  answer?: Omit<SweepAnswer, 'text'> & { serial: number };
}

/** The design at one value of the slider. */
export type Trial = { serial: number; value: number } & ({ report: Report } | { error: string });

export type ToSweep = { type: 'sweep'; state: SweepState } | { type: 'trial'; trial: Trial };

export type FromSweep =
  | { type: 'ready' }
  | { type: 'cancel' }
  | { type: 'copy'; text: string }
  | { type: 'sweep'; question: SweepQuestion }
  | { type: 'try'; value: number }
  /** `withDesign` writes the frozen design too. */
  | { type: 'take'; value: number; withDesign?: boolean };
