import {
  Disposable,
  EventEmitter,
  type TextDocument,
  Uri,
  ViewColumn,
  type WebviewPanel,
  window,
  workspace,
} from 'vscode';
import type { Server } from '../server';
import { editorOf, fileName, isSpec, loadedDocument, sameUri } from '../specs';
import { Pins } from './pins';
import { Preview } from './preview';

const VIEW_TYPE = 'isoflux.preview';

function isWithin(uri: Uri, fileOrFolder: Uri): boolean {
  return `${uri.toString()}/`.startsWith(`${fileOrFolder.toString()}/`);
}

/** Formatting on save may have changed the spacing. */
function sameWords(a: TextDocument, b: TextDocument | undefined): boolean {
  return a.getText().replace(/\s/g, '') === b?.getText().replace(/\s/g, '');
}

/** Every open preview, at most one for each spec. None of them ever takes the focus. */
export class Previews implements Disposable {
  private readonly open = new Set<Preview>();
  /** Specs whose preview the user closed: saving does not bring it back. */
  private readonly dismissed = new Set<string>();
  private readonly pins = new Pins();
  private readonly activeChanges = new EventEmitter<void>();
  private readonly subscriptions: Disposable;
  readonly onDidChangeActive = this.activeChanges.event;

  constructor(
    private readonly server: Server,
    private readonly extensionUri: Uri,
  ) {
    this.subscriptions = Disposable.from(
      this.activeChanges,
      this.pins,
      this.pins.onDidChange(() => this.open.forEach((preview) => preview.showPins())),
      window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (panel, state?: { uri?: string }) => Promise.resolve(this.restore(panel, state?.uri)),
      }),
      server.onStatus((status) => this.of(Uri.parse(status.uri))?.post({ type: 'status', status })),
      server.onResult((solved) => this.of(Uri.parse(solved.uri))?.post({ type: 'result', solved })),
      server.onStop(() => this.open.forEach((preview) => preview.markStale('The language server has stopped.'))),
      workspace.onDidOpenTextDocument(({ uri }) => this.of(uri)?.introduce()),
      window.onDidChangeActiveTextEditor(() => this.followSpecInHand()),
      workspace.onDidSaveTextDocument((document) => isSpec(document) && this.saved(document)),
      workspace.onDidCloseTextDocument(({ uri }) =>
        this.of(uri)?.markStale(`${fileName(uri)} is no longer open. Open it to solve it again.`),
      ),
      workspace.onDidRenameFiles(({ files }) => files.forEach(({ oldUri, newUri }) => this.renamed(oldUri, newUri))),
      workspace.onDidDeleteFiles(({ files }) =>
        files.flatMap((file) => this.within(file)).forEach(({ panel }) => void panel.dispose()),
      ),
    );
  }

  /** The spec whose preview has the focus. */
  get activeUri(): Uri | undefined {
    return [...this.open].find(({ panel }) => panel.active)?.uri;
  }

  show(uri: Uri): void {
    const existing = this.of(uri)?.panel;
    const editorColumn = editorOf(uri)?.viewColumn;
    const isBeside = (panel?: WebviewPanel): boolean =>
      panel?.viewColumn !== undefined && panel.viewColumn !== editorColumn;
    const neighbour = [existing, ...[...this.open].map(({ panel }) => panel)].find(isBeside);
    const viewColumn = neighbour?.viewColumn ?? ViewColumn.Beside;
    if (existing) return existing.reveal(viewColumn, true);
    // A hidden page is kept alive, so that its zoom, its camera and the previous save's curve outlast a change of tab.
    const options = { retainContextWhenHidden: true };
    this.adopt(window.createWebviewPanel(VIEW_TYPE, '', { viewColumn, preserveFocus: true }, options), uri);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private of(uri: Uri): Preview | undefined {
    return [...this.open].find((preview) => sameUri(preview.uri, uri));
  }

  private within(fileOrFolder: Uri): Preview[] {
    return [...this.open].filter(({ uri }) => isWithin(uri, fileOrFolder));
  }

  private adopt(panel: WebviewPanel, uri: Uri): void {
    const preview = new Preview(panel, uri, this.server, this.pins, this.extensionUri);
    this.open.add(preview);
    panel.onDidChangeViewState(() => this.activeChanges.fire());
    panel.onDidDispose(() => {
      this.open.delete(preview);
      this.dismissed.add(preview.uri.toString());
      this.activeChanges.fire();
    });
  }

  /** VS Code restores a panel only when it comes into sight, by which time its spec may have a new one. */
  private restore(panel: WebviewPanel, uri: string | undefined): void {
    if (!uri) return void panel.dispose();
    this.of(Uri.parse(uri))?.panel.dispose();
    this.adopt(panel, Uri.parse(uri));
  }

  /**
   * Beside a spec should stand its own preview, not another spec's. One whose spec is in sight too is left as it is,
   * so that two designs can stand side by side.
   */
  private followSpecInHand(): void {
    const spec = window.activeTextEditor?.document;
    if (!isSpec(spec)) return;
    const own = this.of(spec.uri)?.panel;
    if (own?.visible) return;
    const visible = [...this.open].filter(({ panel }) => panel.visible);
    const stray = visible.find(({ uri }) => !editorOf(uri));
    if (!own) return void stray?.turnTo(spec.uri);
    const covering = visible.find(({ panel }) => panel.viewColumn === own.viewColumn) ?? stray;
    if (covering) own.reveal(covering.panel.viewColumn, true);
  }

  private renamed(from: Uri, to: Uri): void {
    for (const preview of this.within(from)) {
      const uri = to.with({ path: to.path + preview.uri.path.slice(from.path.length) });
      this.of(uri)?.panel.dispose();
      void preview.follow(uri);
    }
  }

  private saved(spec: TextDocument): void {
    if (this.of(spec.uri)) return;
    // No event ties an untitled document to the file that it is saved as, but at this moment both hold the same text.
    const draft = [...this.open].find(({ uri }) => uri.scheme === 'untitled' && sameWords(spec, loadedDocument(uri)));
    if (draft) return void draft.follow(spec.uri);
    const wanted = workspace.getConfiguration('isoflux', spec).get<boolean>('preview.openOnSave');
    if (wanted && window.activeTextEditor?.document === spec && !this.dismissed.has(spec.uri.toString())) {
      this.show(spec.uri);
    }
  }
}
