import { type CodeAction, commands, Range, type TextDocument, workspace } from 'vscode';

const FREEZE_KIND = 'refactor.rewrite.freeze';

/** Applies the server's code action wherever the cursor is. */
export async function freezeProfile(spec: TextDocument): Promise<void> {
  const everywhere = spec.validateRange(new Range(0, 0, spec.lineCount, 0));
  const actionsToResolve = 1;
  const [action] = await commands.executeCommand<(CodeAction | undefined)[]>(
    'vscode.executeCodeActionProvider',
    spec.uri,
    everywhere,
    FREEZE_KIND,
    actionsToResolve,
  );
  if (!action?.edit) {
    throw new Error('Only a shaped or optimized reflector can be frozen, and only once it is solved as it now stands.');
  }
  await workspace.applyEdit(action.edit);
}
