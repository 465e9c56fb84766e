import { randomUUID } from 'node:crypto';
import { type CancellationToken, Disposable, EventEmitter, ProgressLocation, window, workspace } from 'vscode';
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
      let shown = 0;
      try {
        return await this.followedRequest(name, params, cancellation, (message, fraction) => {
          const percentage = Math.max(shown, 100 * fraction);
          progress.report({ message, increment: percentage - shown });
          shown = percentage;
        });
      } catch (error) {
        if (cancellation.isCancellationRequested) return undefined;
        throw error;
      }
    });
  }

  /** A request that can be cancelled, and tells of its progress. */
  async followedRequest<Name extends keyof ClientRequests>(
    name: Name,
    params: ClientRequests[Name]['params'],
    cancellation: CancellationToken,
    onStep?: (message: string | undefined, fraction: number) => void,
  ): Promise<ClientRequests[Name]['result']> {
    const workDoneToken = randomUUID();
    const listener = this.client.onProgress(WorkDoneProgress.type, workDoneToken, (step) => {
      if (step.kind === 'report') onStep?.(step.message, (step.percentage ?? 0) / 100);
    });
    try {
      return await this.client.sendRequest(name, { ...params, workDoneToken }, cancellation);
    } finally {
      listener.dispose();
    }
  }
}
