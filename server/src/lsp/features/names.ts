import { ErrorCodes, ResponseError } from 'vscode-languageserver';
import type { Location, Range, ReferenceParams, RenameParams } from 'vscode-languageserver';
import type { TextDocumentPositionParams, WorkspaceEdit } from 'vscode-languageserver';
import { nameAt, objectionToRename } from '../../language/editor/names';
import { rangeOf, type OpenSpec } from './open-spec';

const nameUnder = (
  { document, parsed }: OpenSpec,
  { position }: TextDocumentPositionParams,
): ReturnType<typeof nameAt> => nameAt(parsed.tree, document.offsetAt(position));

export function definition(spec: OpenSpec, params: TextDocumentPositionParams): Location | null {
  const name = nameUnder(spec, params);
  return name ? { uri: spec.document.uri, range: rangeOf(spec.document, name.declaration.name.span) } : null;
}

export function references(spec: OpenSpec, params: ReferenceParams): Location[] {
  const name = nameUnder(spec, params);
  return (name?.spans ?? [])
    .filter((span) => params.context.includeDeclaration || span !== name?.declaration.name.span)
    .map((span) => ({ uri: spec.document.uri, range: rangeOf(spec.document, span) }));
}

export function prepareRename(spec: OpenSpec, params: TextDocumentPositionParams): Range | null {
  const name = nameUnder(spec, params);
  return name ? rangeOf(spec.document, name.span) : null;
}

export function rename(spec: OpenSpec, params: RenameParams): WorkspaceEdit | ResponseError | null {
  const { document, parsed } = spec;
  const name = nameUnder(spec, params);
  if (!name) return null;
  const newText = params.newName.trim();
  const objection = objectionToRename(parsed.tree, name, newText);
  if (objection) return new ResponseError(ErrorCodes.InvalidParams, objection.replaceAll('`', '"'));
  return { changes: { [document.uri]: name.spans.map((span) => ({ range: rangeOf(document, span), newText })) } };
}
