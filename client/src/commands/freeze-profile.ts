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
    throw new Error('There is nothing to freeze: the spec is not solved as it stands, or its metal is all fixed.');
  }
  await workspace.applyEdit(action.edit);
}
