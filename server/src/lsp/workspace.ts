import { dirname } from 'node:path';
import type { InitializeParams, WorkspaceFoldersChangeEvent } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import type { FileScope } from '../runtime/data-files';
import type { InitializationOptions } from '../model/protocol';

/** Nothing for an untitled document, or one that lies elsewhere than on this machine's disk. */
export function pathOf(uri: string): string | undefined {
  if (!/^file:/i.test(uri)) return undefined;
  return URI.parse(uri).fsPath;
}

/** The schemes under which version control and local history show an earlier state of a file. */
const EARLIER_VERSION = /^(git|gitlens|git-graph|review|pr|hg|svn|vscode-local-history):/i;

/** Such a document is there to be read beside the present one, and its data files of that time are out of reach. */
export const isEarlierVersion = (uri: string): boolean => EARLIER_VERSION.test(uri);

/** The editor's folders, and whether it trusts them. */
export class Workspace {
  trusted = true;
  private folders: string[] = [];

  initialize({ workspaceFolders, rootUri, initializationOptions }: InitializeParams): void {
    this.trusted = (initializationOptions as InitializationOptions | undefined)?.trusted ?? true;
    this.folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
  }

  changeFolders({ added, removed }: WorkspaceFoldersChangeEvent): void {
    const kept = this.folders.filter((folder) => !removed.some(({ uri }) => uri === folder));
    this.folders = [...kept, ...added.map(({ uri }) => uri)];
  }

  scopeOf(uri: string): FileScope {
    const path = pathOf(uri);
    return {
      folder: path && dirname(path),
      confinedTo: this.trusted ? undefined : this.folders.flatMap((folder) => pathOf(folder) ?? []),
    };
  }
}
