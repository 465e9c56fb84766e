import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each folder of server/src may import besides itself. docs/architecture.md gives the reasons. */
const MAY_IMPORT = {
  model: [],
  numeric: [],
  language: ['model'],
  formats: ['model', 'numeric'],
  geometry: ['model', 'numeric'],
  fields: ['model', 'numeric', 'geometry', 'antennas'],
  mission: ['model', 'numeric', 'antennas'],
  solvers: ['model', 'numeric', 'geometry', 'fields', 'mission', 'antennas'],
  antennas: ['model', 'numeric', 'formats', 'geometry', 'fields', 'mission', 'solvers'],
  metrics: ['model', 'numeric', 'geometry', 'fields', 'mission', 'antennas'],
  figures: ['model'],
  exports: ['model', 'numeric', 'geometry', 'fields', 'formats', 'figures'],
};
const SHELLS = ['design', 'studies', 'assessment', 'api', 'runtime', 'lsp', 'cli'];

const importDirections = Object.entries(MAY_IMPORT).map(([layer, allowed]) => {
  const forbidden = [...Object.keys(MAY_IMPORT), ...SHELLS].filter((name) => ![layer, ...allowed].includes(name));
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: `${layer}/ may import only: ${allowed.join(', ')}.` },
    { regex: '^(node:|vscode)', message: 'Only host/, lsp/, cli/ and client/ touch files, processes or the protocol.' },
  ];
  return { files: [`server/src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['dist', 'build', '.vscode-test'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['client/**/*.{ts,tsx}', 'server/src/**/*.{ts,tsx}', 'bench/**/*.ts', 'scripts/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  importDirections,
);
