import { commands, env, Range, Uri, ViewColumn, type WebviewPanel, window, workspace } from 'vscode';
import type { FromPreview, ToPreview } from '../../../server/src/model/protocol';
import { exportResult } from '../commands/export';
import type { Server } from '../server';
import { editorOf, fileName, findSpec, loadedDocument } from '../specs';
import { loadPage } from './page';
import type { Pins } from './pins';

/** One panel, and the spec that it shows. */
export class Preview {
  constructor(
    readonly panel: WebviewPanel,
    public uri: Uri,
    private readonly server: Server,
    private readonly pins: Pins,
    extensionUri: Uri,
  ) {
    this.setTitle();
    panel.iconPath = Uri.joinPath(extensionUri, 'media', 'icon.png');
    panel.webview.onDidReceiveMessage((message: FromPreview) =>
      this.receive(message).catch((error: Error) => window.showErrorMessage(error.message)),
    );
    loadPage(panel.webview, extensionUri);
  }

  post(message: ToPreview): void {
    void this.panel.webview.postMessage(message);
  }

  showPins(): void {
    this.post({ type: 'pins', pins: this.pins.all });
  }

  /** Keeps the last result on show, with the reason why it may no longer hold. */
  markStale(message: string): void {
    this.post({ type: 'status', status: { uri: this.uri.toString(), state: 'stale', message } });
  }

  /** Tells the page which spec it shows, and that the spec's versions count from the start again. */
  introduce(isAnother = false): void {
    this.post({ type: 'document', uri: this.uri.toString(), title: fileName(this.uri), isAnother });
  }

  /** Shows a different spec, and nothing more of the last one. */
  async turnTo(uri: Uri): Promise<void> {
    this.uri = uri;
    this.introduce(true);
    await this.follow(uri);
  }

  /** The same spec has a new address. */
  async follow(uri: Uri): Promise<void> {
    this.uri = uri;
    this.setTitle();
    await this.catchUp();
  }

  private setTitle(): void {
    this.panel.title = `Preview ${fileName(this.uri)}`;
  }

  /** Tells the page everything that it missed while it was loading. */
  private async catchUp(): Promise<void> {
    const uri = this.uri.toString();
    this.introduce();
    if (!(await this.loadSpec())) {
      return this.markStale(`${fileName(this.uri)} cannot be opened. It may have been moved or deleted.`);
    }
    const { solved, status } = await this.server.request('isoflux/latest', { uri });
    if (uri !== this.uri.toString()) return;
    if (solved) this.post({ type: 'result', solved });
    if (status) this.post({ type: 'status', status });
  }

  /** After a restart, the spec of a restored panel may not be loaded; loading it has the server solve it. */
  private async loadSpec(): Promise<boolean> {
    try {
      return Boolean(loadedDocument(this.uri) ?? (await workspace.openTextDocument(this.uri)));
    } catch {
      return false;
    }
  }

  private async receive(message: FromPreview): Promise<void> {
    switch (message.type) {
      case 'ready':
        this.showPins();
        return this.catchUp();
      case 'revealRequirement':
        return this.revealRequirement(message.index);
      case 'solve':
      case 'cancel':
        return commands.executeCommand(`isoflux.${message.type}`, this.uri);
      case 'pin':
        return this.pins.add(message.label, message.report);
      case 'unpin':
        return this.pins.remove(message.label);
      case 'copy':
        return env.clipboard.writeText(message.text);
      case 'export':
        return exportResult(this.server, await findSpec(this.uri), message);
    }
  }

  private async revealRequirement(index: number): Promise<void> {
    const spec = await findSpec(this.uri);
    const line = await this.server.request('isoflux/requirementLine', { uri: this.uri.toString(), index });
    const editor = editorOf(this.uri);
    const otherColumn = this.panel.viewColumn === ViewColumn.One ? ViewColumn.Two : ViewColumn.One;
    const start = line === null ? 0 : spec.lineAt(line).firstNonWhitespaceCharacterIndex;
    await window.showTextDocument(spec, {
      viewColumn: editor?.viewColumn ?? otherColumn,
      selection: line === null ? undefined : new Range(line, start, line, start),
    });
  }
}
