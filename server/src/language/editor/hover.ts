import { toDecibels, wavelength } from '../../model/units';
import { anyOf, touches, type Span } from '../diagnostics';
import { named } from '../places';
import { blockSchema, definitionOf, shapeOf, type Definition } from '../schema';
import { FREQUENCY } from '../schema/common';
import { code } from '../schema/describe';
import { lookUp, normalName } from '../spelling';
import { blocksOf, entriesOf, leavesOf, type Block, type SyntaxTree, type Value } from '../syntax/tree';
import { findUnit, showQuantity, type Dimension } from '../units';
import { blockAt } from './cursor';
import { documentDefinition, documentShape } from './documentation';

export interface Hover {
  span: Span;
  markdown: string;
}

/** Past this a length is a distance in space, which nobody measures in wavelengths. */
const MOST_WAVELENGTHS = 1e5;

const rounded = (value: number): number => Number(value.toPrecision(4));

function measure(node: Value | undefined): { value: number; dimension: Dimension } | undefined {
  const unit = node?.kind === 'quantity' && findUnit(node.unit?.text ?? '');
  const value = unit ? unit.toBase(node.number) : NaN;
  return unit && Number.isFinite(value) ? { value, dimension: unit.dimension } : undefined;
}

/** Read from the tree, so that it is known while the rest of the spec is broken. */
function centreFrequency({ statements }: SyntaxTree): number | undefined {
  const written = measure(named(entriesOf(statements), 'frequency').at(0)?.value);
  const [least, most] = FREQUENCY.range;
  return written?.dimension === 'frequency' && written.value >= least && written.value <= most
    ? written.value
    : undefined;
}

/** The quantity in the terms that an antenna engineer thinks in. */
function restate(tree: SyntaxTree, name: string, node: Value | undefined): string | undefined {
  const { value = 0, dimension } = measure(node) ?? {};
  if (!dimension || value <= 0) return undefined;
  const shown = showQuantity(value, dimension);
  const centre = centreFrequency(tree);
  if (dimension === 'power') return `${shown} is ${rounded(toDecibels(value))} dBW.`;
  if (dimension === 'frequency' && name.startsWith('frequenc')) {
    return `The wavelength at ${shown} is ${showQuantity(rounded(wavelength(value)), 'length')}.`;
  }
  if (centre === undefined) return undefined;
  const atCentre = showQuantity(centre, 'frequency');
  if (name === 'bandwidth') return `${shown} is ${rounded((100 * value) / centre)} % of ${atCentre}.`;
  const wavelengths = value / wavelength(centre);
  if (dimension !== 'length' || wavelengths > MOST_WAVELENGTHS) return undefined;
  const circumference = name === 'helix_diameter' ? ` The circumference is ${rounded(Math.PI * wavelengths)} λ.` : '';
  return `${shown} is ${rounded(wavelengths)} λ at ${atCentre}.${circumference}`;
}

function wordMeaning({ type }: Definition, node: Value | undefined): string | undefined {
  const single = type.form === 'list' ? type.item : type;
  if (single.form !== 'word' || node?.kind !== 'word') return undefined;
  const meaning = lookUp(single.words, node.text);
  return meaning && `${code(normalName(node.text))}: ${meaning}`;
}

function hoverHeader(block: Block, offset: number): Hover | undefined {
  const schema = blockSchema(block.name.text);
  if (!schema) return undefined;
  const shape = shapeOf(block, schema);
  if (schema.kinds && touches(block.name.span, offset)) {
    const kinds = anyOf(Object.keys(schema.kinds).map(code));
    return { span: block.name.span, markdown: `${schema.meaning}\n\nIts kind is ${kinds}.` };
  }
  const span = schema.kinds && block.tag ? block.tag.span : block.header;
  return { span, markdown: shape ? documentShape(shape) : schema.meaning };
}

export function hover(tree: SyntaxTree, offset: number): Hover | undefined {
  const headed = blocksOf(tree.statements).find(({ header }) => touches(header, offset));
  if (headed) return hoverHeader(headed, offset);
  const block = blockAt(tree, offset);
  const entry = entriesOf((block ?? tree).statements).find(({ span }) => touches(span, offset));
  const definition = entry && definitionOf(entry.name.text, block);
  if (!definition) return undefined;

  const name = normalName(entry.name.text);
  const leaf = [entry.angles, entry.value].flatMap(leavesOf).find(({ span }) => touches(span, offset));
  if (!leaf && !touches(entry.name.span, offset)) return undefined;
  const node = leaf ?? entry.value;
  const aboutValue = restate(tree, name, node) ?? wordMeaning(definition, node);
  const documentation = documentDefinition(name, definition);
  const paragraphs = leaf ? [aboutValue, documentation] : [documentation, aboutValue];
  return { span: (leaf ?? entry.name).span, markdown: paragraphs.filter(Boolean).join('\n\n') };
}
