/** Text to Spec and diagnostics, and the way back from a Spec's paths to the text. */
import type { SpecPath } from '../model/finding';
import type { Spec } from '../model/spec';
import type { Diagnostic, Span } from './diagnostics';
import { locate } from './places';
import { Reader } from './reading/reader';
import { readSpec } from './reading/spec';
import { parseSyntax } from './syntax/parse';
import type { SyntaxTree } from './syntax/tree';

export { assign, splitAssignment, type Assignment, type Layout } from './assignments';
export { movesTheBand } from './dependence';
export { applyEdits, type Diagnostic, type Fix, type Span, type TextEdit } from './diagnostics';
export { editBetween, placeFinding, toTextEdits } from './edits';
export { parseQuantity } from './flags';
export { fittedEdits } from './fitted-edits';
export { formatSpec } from './format';
export { pinSpec, type Pinned } from './pinning';
export { freeSites, locateWhole } from './places';
export { readAxis } from './series';

export interface ParsedSpec {
  /** Absent if there is any error. */
  spec?: Spec;
  /** In the order of the text. */
  diagnostics: Diagnostic[];
  locate: (at: SpecPath) => Span;
  tree: SyntaxTree;
}

/** Never throws, whatever the text. */
export function parseSpec(text: string): ParsedSpec {
  const tree = parseSyntax(text);
  const reader = new Reader(tree);
  const spec = tree.refused ? undefined : readSpec(reader);
  const diagnostics = reader.diagnostics.sort((a, b) => a.span.start - b.span.start);
  return { spec, diagnostics, locate: (at) => locate(tree, at), tree };
}
