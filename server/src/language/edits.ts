/** From the edits and findings of parts that know no text, to text edits and diagnostics. */
import type { Finding, SpecEdit, SpecPath } from '../model/finding';
import { textAt, type Diagnostic, type TextEdit } from './diagnostics';
import { Evaluator } from './formulas/evaluator';
import { addBlock, addFields, append, locate, named, resolve, splitPath } from './places';
import { normalName } from './spelling';
import { lineEndOf, type SyntaxTree } from './syntax/tree';
import { writeQuantity } from './units';

/** `band` stands for two fields. The one that is not set keeps its value, and setting `band` replaces both. */
function withBand(tree: SyntaxTree, name: string, replacement: TextEdit): TextEdit[] {
  if (name === 'band') {
    const others = ['frequency', 'bandwidth'].flatMap((field) => named(tree.statements, field));
    const removals = others.map(({ span }) => ({ span, newText: '' }));
    return [replacement, ...removals.filter(({ span }) => span !== replacement.span)];
  }
  const other = name === 'frequency' ? 'bandwidth' : 'frequency';
  const kept = new Evaluator(tree).band()?.[other];
  if (kept === undefined) return [replacement];
  const newText = `${replacement.newText}${lineEndOf(tree.text)}${other}: ${writeQuantity(kept, 'MHz')}`;
  return [{ ...replacement, newText }];
}

function setField(tree: SyntaxTree, path: SpecPath, value: string): TextEdit[] {
  const { node, item, parent } = resolve(tree, path);
  const { head = path, field } = splitPath(path) ?? {};
  const name = field ?? head;
  const line = `${name}: ${value}`;
  if (item) return [{ span: item.span, newText: value }];
  if (!node) return [parent || !field ? addFields(tree, parent, [line]) : addBlock(tree, head, [line])];
  const isRival = normalName(node.name.text) !== name && head !== 'requirements';
  if (node.kind !== 'block' && node.value && !isRival) return [{ span: node.value.span, newText: value }];
  const replacement = { span: node.span, newText: line };
  return isRival && !field ? withBand(tree, name, replacement) : [replacement];
}

export function toTextEdits({ tree }: { tree: SyntaxTree }, edits: SpecEdit[]): TextEdit[] {
  const inLocalLines = (text: string): string => text.trimEnd().replace(/\r?\n/g, lineEndOf(tree.text));
  return edits.flatMap((edit) => {
    if ('append' in edit) return append(tree, edit.append);
    if ('set' in edit) return setField(tree, edit.set, inLocalLines(edit.value));
    const { node } = resolve(tree, edit.replace);
    if (!node) return append(tree, edit.text);
    const kept = (edit.keep ?? []).flatMap((field) => (node.kind === 'block' ? named(node.statements, field) : []));
    const lines = edit.text.split('\n').map((line) => {
      const old = kept.find(({ name }) => line.trimStart().startsWith(`${normalName(name.text)}:`));
      return old ? `  ${textAt(tree.text, old.span)}` : line;
    });
    return { span: node.span, newText: inLocalLines(lines.join('\n')) };
  });
}

export function placeFinding(parsed: { tree: SyntaxTree }, finding: Finding): Diagnostic {
  const { code, severity, message, at, remedies = [] } = finding;
  const fixes = remedies.map(({ title, edits }) => ({ title, edits: toTextEdits(parsed, edits) }));
  return { code, severity, message, span: locate(parsed.tree, at), ...(fixes.length > 0 && { fixes }) };
}

/** One edit, of whole lines, that turns the first text into the second; nothing if they are the same. */
export function editBetween(before: string, after: string): TextEdit | undefined {
  if (before === after) return undefined;
  const [old, changed] = [before, after].map((text) => text.split(/(?<=\n)/));
  const shared = Math.min(old.length, changed.length);
  let [head, tail] = [0, 0];
  while (head < shared && old[head] === changed[head]) head++;
  while (head + tail < shared && old.at(-1 - tail) === changed.at(-1 - tail)) tail++;
  const [start, kept] = [old.slice(0, head), old.slice(old.length - tail)].map((lines) => lines.join('').length);
  return { span: { start, end: before.length - kept }, newText: after.slice(start, after.length - kept) };
}
