import type { TextDocument } from 'vscode-languageserver-textdocument';
import { stampDataFiles, type FileScope } from '../runtime/data-files';
import { dataPathsOf } from '../api/data-paths';
import { diagnose, findingFrom, isError, readDraft, type Draft } from '../api/draft';
import { verifiedRemedies } from '../api/remedies';
import type { Progress } from '../api/scheduler';
import { solveSpec } from '../api/solve';
import { SpecError, type Finding, type Remedy } from '../model/finding';
import type { SolverStatus } from '../model/protocol';
import type { Report } from '../model/report';
import type { Spec } from '../model/spec';
import { Stopwatch } from './stopwatch';

/** One version of a document. */
export interface Snapshot extends Draft {
  version: number;
}

/** A snapshot that was put forward to be solved. */
export interface Submission {
  snapshot: Snapshot;
  /** Everything that its result depends on: the spec's meaning, and the state of its data files. */
  inputs: string | undefined;
}

export interface Solved extends Submission {
  report: Report;
  /** By requirement. Each has been solved, and seen to work. */
  remedies: Map<number, Remedy[]>;
}

export interface Failed extends Submission {
  finding: Finding;
  /** It was not the spec's fault, so another try may succeed. */
  transient: boolean;
}

interface Solving {
  controller: AbortController;
  progress?: Progress;
  stopwatch: Stopwatch;
  /** What is left to do cannot change the verdict, so the user is not kept waiting for it. */
  isJudged?: boolean;
}

export interface SessionListener {
  onProgress(session: Session): void;
  onResult(session: Session, solved: Solved): void;
  /** Anything but the text has changed. */
  onChange(session: Session): void;
}

/** Polling sees what watchers miss: files on network drives, not there yet, or replaced rather than rewritten. */
const DATA_FILE_POLL_MS = 400;
/** Each remedy costs about as much as the solve itself, and nobody has asked for it yet. */
const LONGEST_SOLVE_WITH_REMEDIES_MS = 15_000;

const STOPPED = 'Solving was cancelled. The best design so far is on show: freeze it to keep it.';

/** One open spec: its present text, its last good result, and what is being solved. */
export class Session {
  solved?: Solved;
  failed?: Failed;
  private submitted?: Submission;
  private solving?: Solving;
  private verifying?: AbortController;
  private poll?: NodeJS.Timeout;
  private latest?: Snapshot;

  constructor(
    readonly document: TextDocument,
    readonly scope: () => FileScope,
    private readonly listener: SessionListener,
  ) {}

  get snapshot(): Snapshot {
    const { version } = this.document;
    const text = this.document.getText();
    if (this.latest?.text !== text) this.latest = { ...readDraft(text), version };
    else if (this.latest.version !== version) this.latest = { ...this.latest, version };
    return this.latest;
  }

  /** Whether the last result is the whole verdict on the present text, though figures may be still to come. */
  get hasVerdict(): boolean {
    return this.isCurrent(this.solved) && this.solved?.report.pending !== 'verdict' && !this.isCurrent(this.failed);
  }

  /** Whether the last result is a design for the present text that nothing is about to replace: if need be the best so far. */
  get hasDesign(): boolean {
    return this.hasVerdict || (!this.solving && this.isCurrent(this.solved) && !this.isCurrent(this.failed));
  }

  /** Whether an outcome holds for the text and the data files as they are now. */
  isCurrent(outcome: Submission | undefined): boolean {
    return outcome?.inputs !== undefined && outcome.inputs === this.inputsOf(this.snapshot);
  }

  get status(): SolverStatus {
    return { uri: this.document.uri, ...this.describeState() };
  }

  /** Solves the snapshot in place of whatever was being solved, unless its outcome is known or on its way. */
  submit(snapshot: Snapshot = this.snapshot): void {
    const submission = { snapshot, inputs: this.inputsOf(snapshot) };
    const isSame = (other?: Submission): boolean => other?.inputs === submission.inputs;
    if (!this.solving || !isSame(this.submitted)) {
      this.stopSolving();
      const isSolved = isSame(this.solved) && !this.solved?.report.pending;
      if (isSolved || (snapshot.spec && isSame(this.failed) && this.failed?.transient)) this.failed = undefined;
      if (snapshot.spec && !isSolved && !isSame(this.failed)) void this.solve(snapshot.spec, submission);
    }
    this.submitted = submission;
    this.watchDataFiles(submission);
    this.listener.onChange(this);
  }

  cancel(): void {
    this.stopSolving();
    this.verifying?.abort();
    this.listener.onChange(this);
  }

  dispose(): void {
    this.stopSolving();
    this.verifying?.abort();
    clearInterval(this.poll);
  }

  private inputsOf({ spec }: Snapshot): string | undefined {
    return spec && JSON.stringify(spec) + stampDataFiles(dataPathsOf(spec), this.scope());
  }

  private describeState(): Omit<SolverStatus, 'uri'> {
    const { solving, failed, submitted, snapshot } = this;
    if (solving && !solving.isJudged) {
      const { progress, stopwatch } = solving;
      return { state: 'solving', message: progress?.stage, progress: progress?.fraction, ...stopwatch.times };
    }
    if (this.hasVerdict) return { state: 'current' };
    if (this.isCurrent(failed)) return { state: 'failed', message: failed?.finding.message };
    if (this.hasDesign) return { state: 'stale', message: STOPPED };
    if (this.isCurrent(submitted)) return { state: 'stale', message: 'Solving was cancelled.' };
    if (!submitted) return { state: 'stale', message: 'The spec has not been solved yet.' };
    if (snapshot.text !== submitted.snapshot.text)
      return { state: 'stale', message: 'The spec has changed. Save it to solve it.' };
    if (snapshot.spec) return { state: 'stale', message: 'A data file has changed.' };
    return { state: 'failed', message: diagnose(snapshot, snapshot.review).find(isError)?.message };
  }

  private stopSolving(): void {
    this.solving?.controller.abort();
    this.solving = undefined;
  }

  private async solve(spec: Spec, submission: Submission): Promise<void> {
    const solving: Solving = { controller: new AbortController(), stopwatch: new Stopwatch() };
    const { signal } = solving.controller;
    const onProgress = (progress: Progress): void => {
      solving.stopwatch.note(progress);
      solving.progress = progress;
      this.listener.onProgress(this);
    };
    const onInterim = (report: Report): void => {
      solving.isJudged = report.pending === 'figures';
      this.accept({ ...submission, report, remedies: new Map() });
      this.listener.onChange(this);
    };
    this.solving = solving;
    try {
      const options = { scope: this.scope(), signal, onProgress, onInterim };
      const { report } = await solveSpec({ spec }, { detail: 'samples' }, options);
      if (signal.aborted) return;
      const solved = { ...submission, report, remedies: new Map() };
      this.accept(solved);
      if (!report.ok && solving.stopwatch.elapsedMs < LONGEST_SOLVE_WITH_REMEDIES_MS) void this.findRemedies(solved);
    } catch (error) {
      if (signal.aborted) return;
      this.failed = { ...submission, finding: findingFrom(error), transient: !(error instanceof SpecError) };
    }
    this.solving = undefined;
    this.listener.onChange(this);
  }

  private accept(solved: Solved): void {
    this.solved = solved;
    this.failed = undefined;
    this.listener.onResult(this, solved);
    this.verifying?.abort();
  }

  private async findRemedies({ snapshot, report, remedies }: Solved): Promise<void> {
    this.verifying = new AbortController();
    const options = { scope: this.scope(), signal: this.verifying.signal };
    for await (const { requirement, remedy } of verifiedRemedies(snapshot, report, options)) {
      if (options.signal.aborted) return;
      remedies.set(requirement, [...(remedies.get(requirement) ?? []), remedy]);
      this.listener.onChange(this);
    }
  }

  private watchDataFiles({ snapshot, inputs }: Submission): void {
    clearInterval(this.poll);
    if (!snapshot.spec || dataPathsOf(snapshot.spec).length === 0) return;
    this.poll = setInterval(
      () => this.inputsOf(snapshot) === inputs || this.submit(snapshot),
      DATA_FILE_POLL_MS,
    ).unref();
  }
}
