import type { IToken } from 'chevrotain';
import { touches } from '../diagnostics';
import { named } from '../places';
import { BLOCK_LIST, blockSchema, definitionOf, definitionsIn, rivalsOf, shapesOf, starterFields } from '../schema';
import type { BlockSchema, Definition } from '../schema';
import { TOP_LEVEL } from '../schema/settings';
import type { Shape } from '../schema/types';
import { normalName } from '../spelling';
import * as T from '../syntax/tokens';
import { is, isKeyword, spanOf } from '../syntax/tokens';
import type { Statement, SyntaxTree } from '../syntax/tree';
import { cursorAt, type Cursor } from './cursor';
import { documentDefinition, documentShape, KEYWORDS } from './documentation';
import { fromTemplate, withStops, type Completion, type Offer } from './offers';
import { letOffers, valueOffers } from './value-offers';

/** The contents of a folder, named as the spec would name it; nothing if it may not be read. */
export type ListFolder = (folder: string) => { name: string; isFolder: boolean }[];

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
    ...(!isMetric && (definition.required ?? definition === TOP_LEVEL.fields.frequency) && { detail: 'required' }),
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
  const blocks = (block ? [] : BLOCK_LIST).filter(
    ([name, { repeatable }]) => (repeatable ?? !isWritten(name)) && !rivalsOf(name).some(isWritten),
  );
  const declaration = fromTemplate(endsStatement ? 'let «size» = «10 mm»' : 'let');
  const keywords: Offer[] = block
    ? []
    : [{ label: 'let', kind: 'keyword', ...declaration, documentation: KEYWORDS.let }];
  return [...definitions, ...blocks.flatMap(([name, schema]) => blockOffers(name, schema, endsStatement)), ...keywords];
}

function kindOffers({ kinds = {} }: BlockSchema, whole: boolean): Offer[] {
  return Object.entries(kinds).map(([kind, shape]) => ({
    label: kind,
    kind: 'kind',
    ...fromTemplate(whole ? kind + bodyOf(shape) : kind),
    documentation: documentShape(shape),
  }));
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
  if (isKeyword(before[0], 'let')) return placed(letOffers(tree, cursor));
  const schema = block || before.length > 1 ? undefined : blockSchema(name);
  if (schema) return placed(kindOffers(schema, cursor.endsStatement));
  return definition ? placed(valueOffers(tree, cursor, definition)) : [];
}
