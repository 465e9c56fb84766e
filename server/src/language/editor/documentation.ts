/** Markdown about the schema's names, for hover and completion. */
import { describeAbsence, describeField, describeType } from '../schema/describe';
import type { Definition } from '../schema';
import type { Shape } from '../schema/types';

const fenced = (text: string): string => `\`\`\`isoflux\n${text}\n\`\`\``;

export function documentDefinition(name: string, definition: Definition): string {
  const takes = `Takes ${describeType(definition.type)}.`;
  if ('condition' in definition) {
    const needs = definition.needs ? ` Unchecked without ${definition.needs}.` : '';
    return [fenced(name + definition.condition), definition.meaning + needs, takes].join('\n\n');
  }
  const absence = describeAbsence(definition);
  const ifLeftOut = absence.startsWith('required') ? ` It is ${absence}.` : absence && ` Default: ${absence}.`;
  return [fenced(`${name}: ${definition.example}`), describeField(definition), takes + ifLeftOut].join('\n\n');
}

export function documentShape({ meaning, fields }: Shape): string {
  const names = Object.entries(fields).map(([name, { required }]) => (required ? `**\`${name}\`**` : `\`${name}\``));
  return `${meaning}\n\nFields: ${names.join(', ')}.`;
}
