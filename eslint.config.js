import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { layers } from './scripts/lint-layers.js';

const source = ['{src,workbench}/**/*.{ts,tsx}'];
const tests = ['**/*.test.*', 'test/**'];

export default defineConfig(
  { ignores: ['**/dist', '**/node_modules', 'site/.generated', 'site/.vitepress/{cache,.temp}'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['bench/**'], languageOptions: { globals: { bench: 'readonly' } } },
  {
    files: source,
    ignores: tests,
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { limner: { rules: { layers } } },
    rules: {
      'limner/layers': 'error',
      // Signatures match on bytes, and text is checked for controls.
      'no-control-regex': 'off',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Controllers are closures: their methods do not use `this`, and are meant to be passed around.
      '@typescript-eslint/unbound-method': 'off',
      // An abort's reason is the caller's own value.
      '@typescript-eslint/prefer-promise-reject-errors': [
        'error',
        { allowThrowingAny: true, allowThrowingUnknown: true },
      ],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Use the seeded generator.' },
        { property: 'innerHTML', message: 'Build nodes from an element tree.' },
      ],
      'no-restricted-globals': [
        'error',
        { name: 'requestAnimationFrame', message: "Use the core's clock." },
      ],
    },
  },
  { files: tests, rules: { 'no-control-regex': 'off' } },
  {
    files: ['{src/react,workbench/app}/**/*.{ts,tsx}'],
    ignores: tests,
    extends: [hooks.configs.flat.recommended],
  },
);
