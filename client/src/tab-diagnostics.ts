import {
  type Diagnostic,
  Disposable,
  type Tab,
  TabInputText,
  TabInputTextDiff,
  type Uri,
  window,
  workspace,
} from 'vscode';

type Publish = (uri: Uri, diagnostics: Diagnostic[]) => void;

function uriOf({ input }: Tab): string | undefined {
  if (input instanceof TabInputText) return input.uri.toString();
  return input instanceof TabInputTextDiff ? input.modified.toString() : undefined;
}

/**
 * Hides a document's diagnostics while its last tab is closed. VS Code keeps a document loaded for minutes after any
 * extension has asked for it, so the server may not hear that the user closed it.
 */
export class TabDiagnostics implements Disposable {
  private readonly publishers = new Map<string, () => void>();
  private readonly hidden = new Set<string>();
  private readonly subscriptions = Disposable.from(
    window.tabGroups.onDidChangeTabs(({ opened, closed }) => [...opened, ...closed].forEach((tab) => this.update(tab))),
    workspace.onDidCloseTextDocument(({ uri }) => {
      this.publishers.delete(uri.toString());
      this.hidden.delete(uri.toString());
    }),
  );

  handle(uri: Uri, diagnostics: Diagnostic[], publish: Publish): void {
    const key = uri.toString();
    const publisher = (): void => publish(uri, this.hidden.has(key) ? [] : diagnostics);
    if (diagnostics.length > 0) this.publishers.set(key, publisher);
    else this.publishers.delete(key);
    publisher();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private update(changed: Tab): void {
    const key = uriOf(changed);
    if (!key) return;
    const hasTab = window.tabGroups.all.some((group) => group.tabs.some((tab) => uriOf(tab) === key));
    const isLoaded = workspace.textDocuments.some(({ uri }) => uri.toString() === key);
    if (isLoaded && !hasTab) this.hidden.add(key);
    else this.hidden.delete(key);
    this.publishers.get(key)?.();
  }
}
