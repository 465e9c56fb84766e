import { Disposable, StatusBarAlignment, ThemeColor, type Uri, window, workspace } from 'vscode';
import type { SolverStatus } from '../../server/src/model/protocol';
import type { Previews } from './preview/previews';
import type { Server } from './server';
import { isSpec } from './specs';
import { describeReport, describeStatus, type VerdictText } from './status-text';

/** The solver's state for the spec, or the preview, that has the focus. */
export class StatusBar implements Disposable {
  private readonly item = window.createStatusBarItem('isoflux.solver', StatusBarAlignment.Left);
  private readonly statuses = new Map<string, SolverStatus>();
  private readonly verdicts = new Map<string, VerdictText>();
  private readonly subscriptions: Disposable;

  constructor(
    server: Server,
    private readonly previews: Previews,
  ) {
    this.item.name = 'Isoflux Solver';
    this.subscriptions = Disposable.from(
      this.item,
      server.onStatus((status) => {
        this.statuses.set(status.uri, status);
        this.render();
      }),
      server.onResult(({ uri, report }) => {
        this.verdicts.set(uri, describeReport(report));
        this.render();
      }),
      server.onStop(() => {
        this.statuses.clear();
        this.render();
      }),
      workspace.onDidCloseTextDocument(({ uri }) => {
        this.statuses.delete(uri.toString());
        this.verdicts.delete(uri.toString());
        this.render();
      }),
      window.onDidChangeActiveTextEditor(() => this.render()),
      previews.onDidChangeActive(() => this.render()),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private focusedUri(): Uri | undefined {
    const document = window.activeTextEditor?.document;
    return isSpec(document) ? document.uri : this.previews.activeUri;
  }

  private render(): void {
    const status = this.statuses.get(this.focusedUri()?.toString() ?? '');
    if (!status) return this.item.hide();
    const { icon, text, detail, alarm, action } = describeStatus(status, this.verdicts.get(status.uri));
    this.item.text = `$(${icon}) Isoflux: ${text}`;
    this.item.tooltip = [detail, action.hint].filter(Boolean).join('\n');
    // No arguments: VS Code forgets them at each update, which would lose a click that races with the progress.
    this.item.command = action.command;
    this.item.backgroundColor = alarm && new ThemeColor(`statusBarItem.${alarm}Background`);
    this.item.show();
  }
}
