/** Markdown about the schema's names, for hover and completion. */
import { describeAbsence, describeField, describeType } from '../schema/describe';
import type { Definition } from '../schema';
import type { Shape } from '../schema/types';

export const fenced = (text: string): string => `\`\`\`isoflux\n${text}\n\`\`\``;

export const KEYWORDS = {
  let: 'Names a quantity, for use in any field, list or limit: `let guide = 0.72 wavelength`.',
  free: 'Leaves a dimension to the search, within a range: `free(low .. high)`, or `free(low .. high, start)` with a first guess.',
  wavelength: 'The wavelength at the centre of the band, as a unit or alone. `λ` is the same.',
} as const;

/** `line` heads it, where the spec has one of its own; an example would be taken for that. */
export function documentDefinition(name: string, definition: Definition, line?: string): string {
  const takes = `Takes ${describeType(definition.type)}.`;
  if ('condition' in definition) {
    const needs = definition.needs ? ` Unchecked without ${definition.needs}.` : '';
    return [fenced(line ?? name + definition.condition), definition.meaning + needs, takes].join('\n\n');
  }
  const absence = describeAbsence(definition);
  const ifLeftOut = absence.startsWith('required') ? ` It is ${absence}.` : absence && ` Default: ${absence}.`;
  return [fenced(line ?? `${name}: ${definition.example}`), describeField(definition), takes + ifLeftOut].join('\n\n');
}

export function documentShape({ meaning, fields }: Shape): string {
  const names = Object.entries(fields).map(([name, { required }]) => (required ? `**\`${name}\`**` : `\`${name}\``));
  return `${meaning}\n\nFields: ${names.join(', ')}.`;
}
