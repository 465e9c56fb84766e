// Which part of the product may import which, as an ESLint rule. docs/architecture.md gives the reasons.
import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

const BASE = ['model', 'numeric'];
const FIELDS = [...BASE, 'geometry', 'fields'];
const ANTENNAS = [...FIELDS, 'formats', 'mission', 'solvers', 'antennas'];
/** Searches and studies ask the language for the spec at other free values, and for nothing else. */
const DESIGN = [...ANTENNAS, 'metrics', 'language/free', 'design'];
const SHELL = ['model', 'language', 'figures', 'runtime', 'api'];

/** Besides itself. A name is a folder of server/src or of the project, or one module in it. */
const MAY_IMPORT = {
  model: [],
  numeric: ['model/power', 'build'],
  language: ['model'],
  formats: [...BASE, 'geometry'],
  geometry: BASE,
  fields: FIELDS,
  mission: FIELDS,
  solvers: [...FIELDS, 'mission'],
  antennas: ANTENNAS,
  metrics: ANTENNAS,
  design: DESIGN,
  studies: [...DESIGN, 'assessment'],
  // A `compare` block may name another spec, which has to be read.
  assessment: [...DESIGN, 'studies', 'language'],
  figures: ['model'],
  exports: [...FIELDS, 'formats', 'figures'],
  runtime: [...FIELDS, 'solvers'],
  api: [...DESIGN, 'language', 'studies', 'assessment', 'figures', 'exports', 'runtime', 'package.json'],
  'api/types': [],
  lsp: [...SHELL, 'package.json'],
  cli: [...SHELL, 'formats/text', 'package.json'],
  'client/src': ['model', 'figures', 'exports'],
  'client/webview': ['model', 'figures'],
};

/** Packages that tie code to its surroundings, and the only parts that may have them. */
const CONFINED = [
  [isBuiltin, ['runtime', 'api', 'lsp', 'cli', 'client/src']],
  [(name) => name === 'vscode' || name.startsWith('vscode-languageclient'), ['client/src']],
  [(name) => /^vscode-(languageserver(\/|$)|uri)/.test(name), ['lsp']],
  [(name) => name === 'vscode-languageserver-textdocument', ['api', 'lsp']],
  [(name) => name === 'chevrotain', ['language']],
  [(name) => name === 'commander', ['cli']],
];

function nameOf(path) {
  const inProject = relative(root, path).replaceAll(sep, '/');
  return inProject.replace(/^server\/src\//, '').replace(/\.tsx?$/, '');
}

const isWithin = (name, part) => `${name}/`.startsWith(`${part}/`);

/** Why the file may not import this, if it may not. */
function objection(file, specifier) {
  const part = Object.keys(MAY_IMPORT).findLast((known) => isWithin(nameOf(file), known));
  if (!part) return 'This folder has no place among the layers. Give it one in scripts/import-rules.mjs.';
  if (specifier.startsWith('.')) {
    const [target, allowed] = [nameOf(resolve(dirname(file), specifier)), new Set([part, ...MAY_IMPORT[part]])];
    if ([...allowed].some((known) => isWithin(target, known))) return undefined;
    return `${part} may import only ${[...allowed].join(', ')}.`;
  }
  const [, owners] = CONFINED.find(([matches]) => matches(specifier)) ?? [];
  return !owners || owners.includes(part) ? undefined : `Only ${owners.join(', ')} may import ${specifier}.`;
}

export const importRule = {
  create(context) {
    const check = ({ source }) => {
      const message = typeof source?.value === 'string' && objection(context.filename, source.value);
      if (message) context.report({ node: source, message });
    };
    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType': check };
  },
};
