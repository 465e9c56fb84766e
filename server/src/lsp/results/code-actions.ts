import { CodeActionKind, type CodeAction, type CodeActionParams, type WorkspaceEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { frozenSpec, hasSearchedShape } from '../../api/freeze';
import { editBetween, type Span, type TextEdit } from '../../language';
import { rangeOf } from '../features/open-spec';
import type { Session } from '../session';
import { diagnosticsOf, toLspDiagnostic, UNMET_CODES } from './diagnostics';

const FREEZE = 'refactor.rewrite.freeze';
export const CODE_ACTION_KINDS = [CodeActionKind.QuickFix, FREEZE];

function workspaceEdit(document: TextDocument, edits: TextEdit[]): WorkspaceEdit {
  return {
    changes: { [document.uri]: edits.map(({ span, newText }) => ({ range: rangeOf(document, span), newText })) },
  };
}

function quickFixes(session: Session, isInRange: (span: Span) => boolean): CodeAction[] {
  const { document } = session;
  return diagnosticsOf(session)
    .filter(({ span }) => isInRange(span))
    .flatMap((diagnostic) =>
      (diagnostic.fixes ?? []).map(({ title, edits }, _, fixes) => ({
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [toLspDiagnostic(document, diagnostic)],
        // Editors apply a preferred fix without asking, and a change of design is the user's to choose.
        isPreferred: fixes.length === 1 && !UNMET_CODES.includes(diagnostic.code),
        edit: workspaceEdit(document, edits),
      })),
    );
}

function freeze(session: Session, isInRange: (span: Span) => boolean): CodeAction[] {
  const { document, solved, snapshot } = session;
  const { spec, text } = snapshot;
  if (!spec || !solved || !session.hasDesign) return [];
  const edit = editBetween(text, frozenSpec({ ...snapshot, spec }, solved.report).text);
  if (!edit || !isInRange(edit.span)) return [];
  const title = hasSearchedShape(spec) ? 'Freeze profile' : 'Freeze dimensions';
  return [{ title, kind: FREEZE, edit: workspaceEdit(document, [edit]) }];
}

export function codeActions(session: Session, { range, context: { only } }: CodeActionParams): CodeAction[] {
  const isInRange = (span: Span): boolean => {
    const { start, end } = rangeOf(session.document, span);
    return start.line <= range.end.line && range.start.line <= end.line;
  };
  const isWanted = ({ kind }: CodeAction): boolean => only?.some((asked) => `${kind}.`.startsWith(`${asked}.`)) ?? true;
  return [...quickFixes(session, isInRange), ...freeze(session, isInRange)].filter(isWanted);
}
