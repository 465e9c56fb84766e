import { randomUUID } from 'node:crypto';
import { Disposable, EventEmitter, ProgressLocation, window, workspace } from 'vscode';
import { LanguageClient, State, TransportKind, WorkDoneProgress } from 'vscode-languageclient/node';
import type {
  ClientRequests,
  InitializationOptions,
  SolvedDocument,
  SolverStatus,
} from '../../server/src/model/protocol';
import { LANGUAGE } from './specs';
import { TabDiagnostics } from './tab-diagnostics';

/** The language server's process, with the requests and notifications that Isoflux adds to LSP. */
export class Server {
  private readonly statuses = new EventEmitter<SolverStatus>();
  private readonly results = new EventEmitter<SolvedDocument>();
  private readonly stops = new EventEmitter<void>();
  private readonly client: LanguageClient;
  private readonly subscriptions: Disposable;
  readonly onStatus = this.statuses.event;
  readonly onResult = this.results.event;
  /** The process has ended. One that crashed is restarted, and solves the open specs again. */
  readonly onStop = this.stops.event;

  constructor(module: string) {
    const diagnostics = new TabDiagnostics();
    this.client = new LanguageClient(
      'isoflux',
      'Isoflux',
      { module, transport: TransportKind.ipc },
      {
        documentSelector: [{ language: LANGUAGE }],
        // A function, so that a server restarted after a crash learns of trust granted since.
        initializationOptions: (): InitializationOptions => ({ trusted: workspace.isTrusted, preview: true }),
        middleware: { handleDiagnostics: (uri, found, publish) => diagnostics.handle(uri, found, publish) },
      },
    );
    this.subscriptions = Disposable.from(
      diagnostics,
      this.statuses,
      this.results,
      this.stops,
      this.client.onDidChangeState(({ newState }) => newState === State.Stopped && this.stops.fire()),
      this.client.onNotification('isoflux/status', (status: SolverStatus) => this.statuses.fire(status)),
      this.client.onNotification('isoflux/result', (solved: SolvedDocument) => this.results.fire(solved)),
      workspace.onDidGrantWorkspaceTrust(() => this.request('isoflux/trust', { trusted: true })),
    );
  }

  start(): Promise<void> {
    return this.client.start();
  }

  async stop(): Promise<void> {
    this.subscriptions.dispose();
    await this.client.dispose();
  }

  request<Name extends keyof ClientRequests>(
    name: Name,
    params: ClientRequests[Name]['params'],
  ): Promise<ClientRequests[Name]['result']> {
    return this.client.sendRequest(name, params);
  }

  /** A request behind a notification with its progress. Gives `undefined` if the user cancels it. */
  longRequest<Name extends keyof ClientRequests>(
    title: string,
    name: Name,
    params: ClientRequests[Name]['params'],
  ): Thenable<ClientRequests[Name]['result'] | undefined> {
    const options = { title, location: ProgressLocation.Notification, cancellable: true };
    return window.withProgress(options, async (progress, cancellation) => {
      const workDoneToken = randomUUID();
      let shown = 0;
      const listener = this.client.onProgress(WorkDoneProgress.type, workDoneToken, (step) => {
        if (step.kind !== 'report') return;
        const percentage = Math.max(shown, step.percentage ?? 0);
        progress.report({ message: step.message, increment: percentage - shown });
        shown = percentage;
      });
      try {
        return await this.client.sendRequest(name, { ...params, workDoneToken }, cancellation);
      } catch (error) {
        if (cancellation.isCancellationRequested) return undefined;
        throw error;
      } finally {
        listener.dispose();
      }
    });
  }
}
