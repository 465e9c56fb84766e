import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importRule } from './scripts/import-rules.mjs';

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
  {
    files: ['client/**/*.{ts,tsx}', 'server/src/**/*.{ts,tsx}'],
    plugins: { isoflux: { rules: { imports: importRule } } },
    rules: { 'isoflux/imports': 'error' },
  },
  {
    files: ['server/src/{model,numeric,geometry,fields,solvers,antennas,mission,metrics,design,studies}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "BinaryExpression[operator='**'][right.value!=2][left.value!=2], MemberExpression[property.name='pow']",
          message: 'Use `power` of model/power.ts: this gives other bits on another Node, and a search other metal.',
        },
      ],
    },
  },
);
