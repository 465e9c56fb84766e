import type { IToken } from 'chevrotain';
import { touches, type Span } from '../diagnostics';
import { named } from '../places';
import { BLOCK_LIST, blockSchema, definitionOf, definitionsIn, shapesOf, starterFields } from '../schema';
import type { BlockSchema, Definition } from '../schema';
import { PATTERN_ANGLE } from '../schema/metrics';
import type { Shape, ValueType } from '../schema/types';
import { normalName } from '../spelling';
import * as T from '../syntax/tokens';
import { is, spanOf } from '../syntax/tokens';
import type { Statement, SyntaxTree } from '../syntax/tree';
import { DIMENSIONS, unitsOf, type Dimension } from '../units';
import { cursorAt, type Cursor } from './cursor';
import { documentDefinition, documentShape } from './documentation';

export interface Completion {
  label: string;
  kind: 'block' | 'kind' | 'field' | 'metric' | 'unit' | 'value' | 'file' | 'folder';
  /** What it replaces. */
  span: Span;
  text: string;
  /** `text` with tab stops, in the snippet syntax of LSP. */
  snippet?: string;
  detail?: string;
  /** Markdown. */
  documentation?: string;
}

/** The contents of a folder, named as the spec would name it; nothing if it may not be read. */
export type ListFolder = (folder: string) => { name: string; isFolder: boolean }[];

type Offer = Omit<Completion, 'span'>;

/** In a template, `«…»` marks a tab stop. */
function fromTemplate(template: string): Pick<Completion, 'text' | 'snippet'> {
  let stop = 0;
  const snippet = template.replaceAll('}', '\\}').replace(/«(.*?)»/g, (_, text: string) => `\${${++stop}:${text}}`);
  return { text: template.replace(/[«»]/g, ''), ...(stop > 0 && { snippet }) };
}

/** An example with a tab stop on what the user will change. */
function withStops(example: string): string {
  if (example.includes('[')) return example.replace(/\[(.*)\]/, '[«$1»]');
  if (example.startsWith('"')) return `"«${example.slice(1, -1)}»"`;
  return /\d/.test(example) ? example.replace(/-?\d[\d.]*/g, '«$&»') : example.replace(/\w+/, '«$&»');
}

function bodyOf(shape: Shape | undefined): string {
  if (!shape) return ' {\n  «»\n}';
  const starters = starterFields(shape);
  const [name, { example }] = Object.entries(shape.fields)[0];
  const fields = starters.length > 0 ? starters : [[name, example]];
  return ` {\n${fields.map((field) => `  ${field[0]}: ${withStops(field[1])}\n`).join('')}}`;
}

function blockOffers(name: string, schema: BlockSchema, whole: boolean): Offer[] {
  if (!whole) return [{ label: name, kind: 'block', text: name, documentation: schema.meaning }];
  const shapes: [string, Shape | undefined][] = shapesOf(name, schema);
  if (shapes.length === 0) shapes.push([name, undefined]);
  return shapes.map(([header, shape]) => ({
    label: header,
    kind: 'block',
    ...fromTemplate(header + (schema.labelled ? ' "«label»"' : '') + bodyOf(shape)),
    documentation: shape ? documentShape(shape) : schema.meaning,
  }));
}

function definitionOffer(name: string, definition: Definition, whole: boolean): Offer {
  const isMetric = 'condition' in definition;
  const rest = isMetric ? withStops(definition.condition) : `: ${withStops(definition.example)}`;
  return {
    label: name,
    kind: isMetric ? 'metric' : 'field',
    ...fromTemplate(whole ? name + rest : name),
    ...(!isMetric && definition.required && { detail: 'required' }),
    documentation: documentDefinition(name, definition),
  };
}

/** What may still be added where the cursor is, the required first. */
function nameOffers(tree: SyntaxTree, { block, word, endsStatement }: Cursor): Offer[] {
  const others: Statement[] = (block ?? tree).statements.filter(({ name }) => !touches(name.span, word.start));
  const isWritten = (name: string): boolean => named(others, name).length > 0;
  const definitions = Object.entries(definitionsIn(block))
    .filter(([name, field]) => 'condition' in field || ![name, ...(field.excludes ?? [])].some(isWritten))
    .map(([name, definition]) => definitionOffer(name, definition, endsStatement))
    .sort((a, b) => Number(b.detail === 'required') - Number(a.detail === 'required'));
  const blocks = block ? [] : BLOCK_LIST.filter(([name, { repeatable }]) => repeatable ?? !isWritten(name));
  return [...definitions, ...blocks.flatMap(([name, schema]) => blockOffers(name, schema, endsStatement))];
}

function kindOffers({ kinds = {} }: BlockSchema, whole: boolean): Offer[] {
  return Object.entries(kinds).map(([kind, shape]) => ({
    label: kind,
    kind: 'kind',
    ...fromTemplate(whole ? kind + bodyOf(shape) : kind),
    documentation: documentShape(shape),
  }));
}

/** The example's own unit comes first. */
function unitOffers(dimension: Dimension, example: string, space: string): Offer[] {
  const usual = example.split(/[\s,)\]]/);
  const detail = DIMENSIONS[dimension].replace(/^an? /, '');
  return unitsOf(dimension)
    .sort((a, b) => Number(usual.includes(b.name)) - Number(usual.includes(a.name)))
    .map(({ name }) => ({ label: name, kind: 'unit', text: space + name, detail }));
}

/** The type of what is being typed after these tokens, which may be a part of the whole value. */
function typeAfter(before: IToken[], type: ValueType): ValueType | undefined {
  const count = (token: typeof T.Comma, from = 0): number => before.slice(from).filter((t) => is(t, token)).length;
  if (count(T.OpenParen) > count(T.CloseParen)) return PATTERN_ANGLE;
  if (count(T.Relation) === 0) return undefined;
  const depth = count(T.OpenBracket) - count(T.CloseBracket);
  if (type.form === 'list') return depth > 0 ? type.item : type;
  if (type.form === 'curve' && depth === 2) {
    const pairStart = before.findLastIndex((token) => is(token, T.OpenBracket));
    return count(T.Comma, pairStart) === 0 ? type.x : type.y;
  }
  if (type.form === 'curve') return type.mayBeLevel && is(before.at(-1), T.Numeral) ? type.y : type;
  const isGainTolerance = type.form === 'quantity' && type.dimension === 'gain' && count(T.PlusMinus) > 0;
  return isGainTolerance ? { ...type, dimension: 'ratio' } : type;
}

function valueOffers({ before, word, endsStatement }: Cursor, definition: Definition): Offer[] {
  const type = typeAfter(before, definition.type);
  const example = 'condition' in definition ? definition.condition.trimStart() : definition.example;
  const last = before[before.length - 1];
  const space = spanOf(last).end === word.start && !is(last, T.OpenBracket) ? ' ' : '';
  if (is(last, T.Numeral)) {
    return type?.form === 'quantity' ? unitOffers(type.dimension, example, word.start === word.end ? space : '') : [];
  }
  if (type && is(last, T.Relation, T.OpenBracket, T.Comma)) {
    if (type.form === 'unit') return unitOffers(type.dimension, example, space);
    if (type.form === 'word') {
      const words = Object.entries(type.words);
      return words.map(([label, documentation]) => ({ label, kind: 'value', text: space + label, documentation }));
    }
  }
  const fits = 'condition' in definition ? before.length === 1 : is(last, T.Relation);
  if (!fits || !endsStatement) return [];
  return [{ label: example, kind: 'value', ...fromTemplate(space + withStops(example)), detail: 'example' }];
}

function completePath(quotation: IToken, offset: number, listFolder: ListFolder): Completion[] {
  const start = quotation.startOffset + 1;
  const folder = /^.*[/\\]/.exec(quotation.image.slice(1, offset - quotation.startOffset))?.[0] ?? '';
  const closed = is(quotation, T.Text);
  const span = { start: start + folder.length, end: closed ? spanOf(quotation).end - 1 : offset };
  return listFolder(folder)
    .filter(({ name }) => !/^\.|\.isoflux$|["\r\n]/i.test(name))
    .sort((a, b) => Number(a.isFolder) - Number(b.isFolder) || a.name.localeCompare(b.name))
    .map(({ name, isFolder }) =>
      isFolder
        ? { label: `${name}/`, kind: 'folder', span, text: `${name}/` }
        : { label: name, kind: 'file', span, text: closed ? name : `${name}"` },
    );
}

/** In the order in which they should be shown. The editor filters them by what has been typed. */
export function complete(tree: SyntaxTree, offset: number, listFolder: ListFolder): Completion[] {
  if (tree.refused) return [];
  const cursor = cursorAt(tree, offset);
  const { block, before, within } = cursor;
  const name = normalName(before.at(0)?.image ?? '');
  const definition = definitionOf(name, block);
  if (within) {
    return is(within, T.Quotation) && definition?.type.form === 'path' ? completePath(within, offset, listFolder) : [];
  }
  const placed = (offers: Offer[]): Completion[] => offers.map((offer) => ({ ...offer, span: cursor.word }));
  if (before.length === 0) return placed(nameOffers(tree, cursor));
  const schema = block || before.length > 1 ? undefined : blockSchema(name);
  if (schema) return placed(kindOffers(schema, cursor.endsStatement));
  return definition ? placed(valueOffers(cursor, definition)) : [];
}
