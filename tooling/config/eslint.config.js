import path from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { allowedImports } from './allowed-imports.js';
import { noCircles } from './no-circles.js';

const tests = ['**/*.test.ts', '**/*.test-d.ts', '**/*.e2e.ts'];

export default defineConfig(
  { ignores: ['**/dist', '**/coverage', '**/.turbo'] },
  js.configs.recommended,
  {
    plugins: { mangler: { rules: { 'allowed-imports': allowedImports, 'no-circles': noCircles } } },
    rules: { 'mangler/no-circles': 'error' },
  },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: {
        project: [
          './tooling/config/tsconfig.source.json',
          './tooling/config/tsconfig.node-source.json',
          './tooling/config/tsconfig.browser-source.json',
          './tsconfig.json',
          './tooling/playground/tsconfig.json',
          './examples/orders-app/tsconfig.json',
        ],
        tsconfigRootDir: path.resolve(import.meta.dirname, '../..'),
      },
    },
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',

      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: tests,
    rules: { 'mangler/allowed-imports': 'error', 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    // Tests carry no annotations, and hand over wrong and awkward values on purpose.
    files: tests,
    rules: {
      'no-sparse-arrays': 'off',
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-call': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
      '@typescript-eslint/no-unsafe-return': 'off',
      '@typescript-eslint/restrict-plus-operands': 'off',
      '@typescript-eslint/restrict-template-expressions': 'off',
      '@typescript-eslint/unbound-method': 'off',
    },
  },
);
