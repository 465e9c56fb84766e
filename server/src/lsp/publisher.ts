import type { ClientCapabilities, Connection, WorkDoneProgressServerReporter } from 'vscode-languageserver';
import type { ServerNotifications, SolvedDocument } from '../model/protocol';
import { diagnosticsOf, toLspDiagnostic } from './results/diagnostics';
import type { Session, SessionListener, Solved } from './session';

export interface Client {
  capabilities: ClientCapabilities;
  hasPreview: boolean;
  wantsResults: boolean;
}

/** A message fails only when the editor has gone, and the server is about to follow it. */
const send = (sending: Promise<unknown>): void => void sending.catch(() => undefined);

export function solvedDocument(
  { document: { uri } }: Session,
  { snapshot: { version }, report }: Solved,
): SolvedDocument {
  return { uri, version, report };
}

/** Tells the editor what has become of its specs. */
export class Publisher implements SessionListener {
  private readonly due = new Set<Session>();
  private readonly lastStatus = new WeakMap<Session, string>();
  private readonly progressBars = new WeakMap<Session, Promise<WorkDoneProgressServerReporter>>();

  constructor(
    private readonly connection: Connection,
    private readonly client: Client,
  ) {}

  /** Waits for the edits that have already arrived, so that a burst of them is parsed once. */
  onEdit(session: Session): void {
    if (this.due.has(session)) return;
    this.due.add(session);
    setTimeout(() => this.due.has(session) && this.publish(session));
  }

  onChange(session: Session): void {
    this.publish(session);
    const { inlayHint, codeLens } = this.client.capabilities.workspace ?? {};
    if (inlayHint?.refreshSupport) send(this.connection.languages.inlayHint.refresh());
    if (codeLens?.refreshSupport) send(this.connection.sendRequest('workspace/codeLens/refresh'));
  }

  onResult(session: Session, solved: Solved): void {
    if (this.client.wantsResults) this.notify('isoflux/result', solvedDocument(session, solved));
  }

  onProgress(session: Session): void {
    this.publishStatus(session);
    if (!this.client.hasPreview) send(this.showProgress(session));
  }

  clear(session: Session): void {
    this.due.delete(session);
    this.endProgress(session);
    send(this.connection.sendDiagnostics({ uri: session.document.uri, diagnostics: [] }));
  }

  notify<Name extends keyof ServerNotifications>(name: Name, params: ServerNotifications[Name]): void {
    send(this.connection.sendNotification(name, params));
  }

  private publish(session: Session): void {
    this.due.delete(session);
    const { document } = session;
    const diagnostics = diagnosticsOf(session).map((diagnostic) => toLspDiagnostic(document, diagnostic));
    send(this.connection.sendDiagnostics({ uri: document.uri, version: document.version, diagnostics }));
    this.publishStatus(session);
  }

  private publishStatus(session: Session): void {
    const { status } = session;
    if (status.state !== 'solving') this.endProgress(session);
    if (this.lastStatus.get(session) === JSON.stringify(status)) return;
    this.lastStatus.set(session, JSON.stringify(status));
    this.notify('isoflux/status', status);
  }

  private async showProgress(session: Session): Promise<void> {
    const bar = this.progressBars.get(session) ?? this.beginProgress(session);
    this.progressBars.set(session, bar);
    const { progress = 0, message = '' } = session.status;
    (await bar).report(Math.round(100 * progress), message);
  }

  private async beginProgress(session: Session): Promise<WorkDoneProgressServerReporter> {
    const bar = await this.connection.window.createWorkDoneProgress();
    bar.begin('Isoflux', 0, undefined, true);
    bar.token.onCancellationRequested(() => session.cancel());
    return bar;
  }

  private endProgress(session: Session): void {
    const bar = this.progressBars.get(session);
    if (bar) send(bar.then((begun) => begun.done()));
    this.progressBars.delete(session);
  }
}
