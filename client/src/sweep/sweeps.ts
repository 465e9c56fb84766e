import { type Disposable, type TextDocument, type Uri, ViewColumn, type WebviewPanel, window } from 'vscode';
import type { Server } from '../server';
import { editorOf } from '../specs';
import { SweepPanel } from './sweep-panel';

const VIEW_TYPE = 'isoflux.sweep';
const FIRST_STEPS = 21;

/** The one panel for sweeps, which each new sweep takes over. */
export class Sweeps implements Disposable {
  private panel?: WebviewPanel;
  private shown?: SweepPanel;

  constructor(
    private readonly server: Server,
    private readonly extensionUri: Uri,
  ) {}

  async sweepAtCursor(spec: TextDocument): Promise<void> {
    const cursor = editorOf(spec.uri)?.selection.active;
    if (!cursor) throw new Error('Put the cursor on a value in the spec first.');
    const position = { line: cursor.line, character: cursor.character };
    const found = await this.server.request('isoflux/sweepAt', { uri: spec.uri.toString(), position });
    this.shown?.dispose();
    this.panel ??= this.createPanel();
    this.panel.reveal();
    this.shown = new SweepPanel(this.panel, spec, { ...found, steps: FIRST_STEPS }, this.server, this.extensionUri);
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private createPanel(): WebviewPanel {
    const panel = window.createWebviewPanel(VIEW_TYPE, 'Sweep', ViewColumn.Beside, { retainContextWhenHidden: true });
    panel.onDidDispose(() => {
      this.shown?.dispose();
      this.panel = this.shown = undefined;
    });
    return panel;
  }
}
