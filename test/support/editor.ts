/** An editor without a window, which drives the built server through the protocol. For tests and benchmarks. */
import { spawn, type ChildProcess } from 'node:child_process';
import { EventEmitter, once, setMaxListeners } from 'node:events';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, type MessageConnection } from 'vscode-languageserver/node';
import type { ClientCapabilities, Diagnostic, InitializeResult, Position } from 'vscode-languageserver';
import type { PublishDiagnosticsParams, Range, TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { InitializationOptions, SolvedDocument, SolverStatus } from '../../server/src/model/protocol';

export interface EditorOptions extends InitializationOptions {
  /** The workspace. */
  folder: string;
  capabilities?: ClientCapabilities;
  nodeFlags?: string[];
  /** A built checkout other than this one. */
  checkout?: string;
}

export class Editor {
  readonly process: ChildProcess;
  readonly connection: MessageConnection;
  /** The methods of the requests that the server has made. */
  readonly asked: string[] = [];
  private readonly tabs = new Map<string, Tab>();
  private readonly messages = new EventEmitter();
  private readonly ended = new AbortController();

  constructor(private readonly options: EditorOptions) {
    const flags = [...(options.nodeFlags ?? []), resolve(options.checkout ?? '', 'dist/server.js'), '--stdio'];
    this.process = spawn(process.execPath, flags, { stdio: ['pipe', 'pipe', 'inherit', 'ipc'] });
    const { stdin, stdout } = this.process;
    if (!stdin || !stdout) throw new Error('The server has no pipes.');
    this.connection = createMessageConnection(stdout, stdin);
    this.connection.onNotification((method, params) => {
      const { uri } = params as { uri: string };
      this.tabs.get(uri)?.receive(method, params);
      this.messages.emit('message');
    });
    this.connection.onRequest((method) => {
      this.asked.push(method);
      return null;
    });
    this.connection.listen();
    setMaxListeners(0, this.messages, this.ended.signal);
    this.process.once('exit', (status, signal) => this.ended.abort(`The server ended with ${status ?? signal}.`));
  }

  async initialize(): Promise<InitializeResult> {
    const { folder, capabilities = {}, trusted, results, preview = true } = this.options;
    const result = await this.connection.sendRequest<InitializeResult>('initialize', {
      processId: process.pid,
      rootUri: null,
      workspaceFolders: [{ name: 'workspace', uri: pathToFileURL(folder).href }],
      capabilities,
      initializationOptions: { trusted, preview, results },
    });
    await this.connection.sendNotification('initialized', {});
    return result;
  }

  /** By a name within the workspace, or a whole uri. */
  open(name: string, text: string): Tab {
    const uri = name.includes(':') ? name : pathToFileURL(join(this.options.folder, name)).href;
    const tab = new Tab(this, TextDocument.create(uri, 'isoflux', 1, text));
    this.tabs.set(uri, tab);
    this.notify('textDocument/didOpen', { textDocument: { uri, languageId: 'isoflux', version: 1, text } });
    return tab;
  }

  notify(method: string, params: object): void {
    void this.connection.sendNotification(method, params);
  }

  /** Waits for a message from the server that makes the condition true. */
  async until(condition: () => unknown): Promise<void> {
    const { signal } = this.ended;
    while (!condition()) await once(this.messages, 'message', { signal });
  }

  /** Returns the server's exit status. */
  async quit(): Promise<number | null> {
    await this.connection.sendRequest('shutdown');
    const exited = once(this.process, 'exit');
    await this.connection.sendNotification('exit');
    await exited;
    this.connection.dispose();
    return this.process.exitCode;
  }
}

/** An open document, and the latest that the server has said of it. */
export class Tab {
  diagnostics: Diagnostic[] = [];
  status?: SolverStatus;
  solved?: SolvedDocument;
  /** Every state and every result (as `result VERSION`) in order, without repeats. */
  readonly history: string[] = [];
  private diagnosedVersion?: number;

  constructor(
    private readonly editor: Editor,
    readonly document: TextDocument,
  ) {}

  get uri(): string {
    return this.document.uri;
  }

  receive(method: string, params: unknown): void {
    if (method === 'textDocument/publishDiagnostics') {
      ({ diagnostics: this.diagnostics, version: this.diagnosedVersion } = params as PublishDiagnosticsParams);
    } else if (method === 'isoflux/status') {
      this.status = params as SolverStatus;
      if (this.history.at(-1) !== this.status.state) this.history.push(this.status.state);
    } else if (method === 'isoflux/result') {
      const isCompletion = this.solved?.report.pending === 'figures' && this.status?.state !== 'solving';
      this.solved = params as SolvedDocument;
      // The figures that follow a verdict complete its result.
      if (!isCompletion) this.history.push(`result ${this.solved.version}`);
    }
  }

  positionOf(text: string): Position {
    return this.rangeOf(text).start;
  }

  rangeOf(text: string): Range {
    const start = this.document.getText().indexOf(text);
    if (start < 0) throw new Error(`The document has no "${text}".`);
    return { start: this.document.positionAt(start), end: this.document.positionAt(start + text.length) };
  }

  replace(old: string, newText: string): this {
    return this.apply([{ range: this.rangeOf(old), newText }]);
  }

  apply(edits: TextEdit[]): this {
    const offsetOf = ({ range }: TextEdit): number => this.document.offsetAt(range.start);
    const lastFirst = edits.toSorted((a, b) => offsetOf(a) - offsetOf(b)).reverse();
    const contentChanges = lastFirst.map(({ range, newText: text }) => ({ range, text }));
    const { uri, version } = TextDocument.update(this.document, contentChanges, this.document.version + 1);
    this.editor.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
    return this;
  }

  save(): this {
    this.editor.notify('textDocument/didSave', { textDocument: { uri: this.uri } });
    return this;
  }

  close(): void {
    this.editor.notify('textDocument/didClose', { textDocument: { uri: this.uri } });
  }

  /** Names the document both as LSP does and as model/protocol.ts does. */
  request<Result>(method: string, params: object = {}): Promise<Result> {
    return this.editor.connection.sendRequest(method, { textDocument: { uri: this.uri }, uri: this.uri, ...params });
  }

  /** Waits for the diagnostics of the present text. */
  async diagnosed(): Promise<this> {
    await this.editor.until(() => this.diagnosedVersion === this.document.version);
    return this;
  }

  /** Waits until the server has dealt with all that was sent so far, and is not solving this document. */
  async settled(): Promise<this> {
    await this.diagnosed();
    await this.request('isoflux/requirementLine', { index: 0 });
    await this.editor.until(() => this.status?.state !== 'solving');
    return this;
  }

  /** Waits for the figures that follow the verdict, too. */
  async completed(): Promise<this> {
    await this.settled();
    await this.editor.until(() => this.status?.state !== 'current' || !this.solved?.report.pending);
    return this;
  }
}
