/** The two features that look at the disk. Neither touches a path that the workspace's trust rules out. */
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { DocumentLink } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { resolveInScope, type FileScope } from '../../runtime/data-files';
import type { ListFolder } from '../../language/editor/completion';
import { pathsIn } from '../../language/editor/structure';
import { rangeOf, type OpenSpec } from './open-spec';

/** A path that is missing or out of bounds offers nothing here; the diagnostics say why. */
function orNothing<Item>(attempt: () => Item[]): Item[] {
  try {
    return attempt();
  } catch {
    return [];
  }
}

export function folderLister(scope: FileScope): ListFolder {
  return (folder) =>
    orNothing(() => readdirSync(resolveInScope(scope, folder), { withFileTypes: true })).flatMap((entry) => {
      const { name } = entry;
      if (!entry.isSymbolicLink()) return { name, isFolder: entry.isDirectory() };
      return orNothing(() => [{ name, isFolder: statSync(resolveInScope(scope, join(folder, name))).isDirectory() }]);
    });
}

export function documentLinks({ document, parsed, scope }: OpenSpec): DocumentLink[] {
  return pathsIn(parsed.tree).flatMap(({ path, span }) =>
    orNothing(() => [{ range: rangeOf(document, span), target: URI.file(resolveInScope(scope, path)).toString() }]),
  );
}
