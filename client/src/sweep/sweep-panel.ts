import { CancellationTokenSource, Disposable, env, Range, Uri, window, workspace, WorkspaceEdit } from 'vscode';
import type { CancellationToken, TextDocument, WebviewPanel } from 'vscode';
import { valueOnAxis } from '../../../server/src/model/sweep';
import type {
  FromSweep,
  SweepAnswer,
  SweepQuestion,
  SweepState,
  ToSweep,
} from '../../../server/src/model/sweep-protocol';
import { loadPage } from '../preview/page';
import type { Server } from '../server';
import { fileName } from '../specs';
import { NewestWins } from './newest-wins';

/** Longer than a solve of a usual antenna, and short enough that a slow one does not trail the slider. */
const TRIAL_PATIENCE_MS = 600;

function tokenOf(signal: AbortSignal): CancellationToken {
  const source = new CancellationTokenSource();
  signal.addEventListener('abort', () => source.cancel());
  return source.token;
}

/** One value of one spec: its sweep, the slider's trials, and the edits that take a value. */
export class SweepPanel implements Disposable {
  private state: SweepState;
  private answer?: SweepAnswer;
  /** The document as it was swept, and after each value that was taken; with the value that each holds. */
  private knownTexts = new Map<string, number | undefined>();
  private readonly sweeps = new NewestWins<SweepQuestion>((question, signal) => this.sweep(question, signal), 0);
  private readonly trials = new NewestWins<number>((value, signal) => this.solveAt(value, signal), TRIAL_PATIENCE_MS);
  private readonly subscriptions: Disposable;
  private isDisposed = false;
  private edits = Promise.resolve();

  constructor(
    private readonly panel: WebviewPanel,
    private readonly spec: TextDocument,
    question: SweepQuestion,
    private readonly server: Server,
    extensionUri: Uri,
  ) {
    this.state = { fileName: fileName(spec.uri), question, state: 'solving' };
    panel.title = `Sweep ${question.place}`;
    panel.iconPath = Uri.joinPath(extensionUri, 'media', 'icon.png');
    this.subscriptions = Disposable.from(
      panel.webview.onDidReceiveMessage((message: FromSweep) => this.receive(message)),
      workspace.onDidChangeTextDocument(({ document }) => document === spec && this.update({})),
      workspace.onDidCloseTextDocument((document) => document === spec && this.update({})),
    );
    loadPage(panel.webview, extensionUri, 'sweep');
    this.sweeps.ask(question);
  }

  dispose(): void {
    this.isDisposed = true;
    this.subscriptions.dispose();
    this.sweeps.stop();
    this.trials.stop();
  }

  private get uri(): string {
    return this.spec.uri.toString();
  }

  private post(message: ToSweep): void {
    if (!this.isDisposed) void this.panel.webview.postMessage(message);
  }

  private update(change: Partial<SweepState>): void {
    this.state = { ...this.state, ...change };
    const { state, answer } = this.state;
    const text = this.spec.getText();
    if (state !== 'current' || !answer) return this.post({ type: 'sweep', state: this.state });
    const shown: Partial<SweepState> = this.spec.isClosed
      ? { state: 'stale', message: `${this.state.fileName} has been closed.` }
      : this.knownTexts.has(text)
        ? { answer: { ...answer, written: this.knownTexts.get(text) } }
        : { state: 'stale', message: 'The spec has changed since this sweep.' };
    this.post({ type: 'sweep', state: { ...this.state, ...shown } });
  }

  private receive(message: FromSweep): unknown {
    switch (message.type) {
      case 'ready':
        return this.update({});
      case 'cancel':
        this.sweeps.stop();
        return this.update({ state: 'stale', message: 'The sweep was cancelled.' });
      case 'copy':
        return env.clipboard.writeText(message.text);
      case 'sweep':
        return this.sweeps.ask(message.question);
      case 'try':
        return this.trials.ask(message.value);
      case 'take':
        // Each edit is made for the text that the one before it left.
        return (this.edits = this.edits
          .then(() => this.take(message.value, message.withDesign))
          .catch((error: Error) => void window.showErrorMessage(error.message)));
    }
  }

  private async sweep(question: SweepQuestion, signal: AbortSignal): Promise<void> {
    this.trials.stop();
    this.update({ question, state: 'solving', message: undefined, progress: 0 });
    const text = this.spec.getText();
    const onStep = (message: string | undefined, progress: number): unknown =>
      signal.aborted || this.update({ message, progress });
    try {
      const params = { ...question, uri: this.uri };
      const answer = await this.server.followedRequest('isoflux/sweep', params, tokenOf(signal), onStep);
      if (signal.aborted) return;
      this.answer = answer;
      this.knownTexts = new Map([[text, answer.written]]);
      const serial = (this.state.answer?.serial ?? 0) + 1;
      this.update({ state: 'current', message: undefined, answer: { sweep: answer.sweep, serial } });
    } catch (error) {
      if (!signal.aborted) this.update({ state: 'failed', message: (error as Error).message });
    }
  }

  private async solveAt(value: number, signal: AbortSignal): Promise<void> {
    if (!this.answer || !this.state.answer) return;
    const [{ sweep, text }, { serial }] = [this.answer, this.state.answer];
    const params = { uri: this.uri, place: sweep.axes[0].place, value: valueOnAxis(value, sweep.axes[0]), text };
    const outcome = await this.server.followedRequest('isoflux/solveWith', params, tokenOf(signal)).then(
      (report) => ({ report }),
      (error: Error) => ({ error: error.message }),
    );
    if (!signal.aborted) this.post({ type: 'trial', trial: { serial, value, ...outcome } });
  }

  private async take(value: number, withDesign = false): Promise<void> {
    if (!this.answer) return;
    const { spec, answer } = this;
    const [{ version }, [axis], isAsSwept] = [spec, answer.sweep.axes, this.knownTexts.has(spec.getText())];
    if (withDesign && !isAsSwept) throw new Error('The spec has changed since this design was swept. Sweep it again.');
    const params = { uri: this.uri, place: axis.place, value: valueOnAxis(value, axis) };
    const found = await this.server.request('isoflux/editFor', withDesign ? { ...params, text: answer.text } : params);
    if (!found) return;
    const { start, end } = found.range;
    const edit = new WorkspaceEdit();
    edit.replace(spec.uri, new Range(start.line, start.character, end.line, end.character), found.newText);
    if (spec.version !== version || !(await workspace.applyEdit(edit))) {
      throw new Error('The spec was being edited, and is left as it is. Take the value again.');
    }
    if (isAsSwept) this.knownTexts.set(spec.getText(), value);
    this.update({});
  }
}
