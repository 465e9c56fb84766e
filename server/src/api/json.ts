export const JSON_SCHEMA = 1;

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

/** Plain data as the JSON output has it: names in snake case, less the fields that `omit` picks. */
export function toPublicJson(value: unknown, omit?: (name: string, value: unknown) => boolean): unknown {
  if (Array.isArray(value)) return value.map((item) => toPublicJson(item, omit));
  if (typeof value !== 'object' || value === null) return value;
  const fields = Object.entries(value).filter(([name, field]) => !omit?.(name, field));
  return Object.fromEntries(fields.map(([name, field]) => [snakeCase(name), toPublicJson(field, omit)]));
}
