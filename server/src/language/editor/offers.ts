/** What completion offers, and the templates that it is written in. */
import type { Span } from '../diagnostics';

export interface Completion {
  label: string;
  kind: 'block' | 'kind' | 'field' | 'metric' | 'unit' | 'value' | 'name' | 'keyword' | 'file' | 'folder';
  /** What it replaces. */
  span: Span;
  text: string;
  /** `text` with tab stops, in the snippet syntax of LSP. */
  snippet?: string;
  detail?: string;
  /** Markdown. */
  documentation?: string;
}

export type Offer = Omit<Completion, 'span'>;

/** In a template, `«…»` marks a tab stop. */
export function fromTemplate(template: string): Pick<Completion, 'text' | 'snippet'> {
  let stop = 0;
  const snippet = template.replaceAll('}', '\\}').replace(/«(.*?)»/g, (_, text: string) => `\${${++stop}:${text}}`);
  return { text: template.replace(/[«»]/g, ''), ...(stop > 0 && { snippet }) };
}

/** An example with a tab stop on what the user will change. */
export function withStops(example: string): string {
  if (example.includes('[')) return example.replace(/\[(.*)\]/, '[«$1»]');
  if (example.startsWith('"')) return `"«${example.slice(1, -1)}»"`;
  return /\d/.test(example) ? example.replace(/-?\d[\d.]*/g, '«$&»') : example.replace(/\w+/, '«$&»');
}
