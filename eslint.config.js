import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A layer may import only those before it. */
const LAYERS = ['numerics', 'regularisation', 'formula', 'table', 'engine', 'studies', 'io', 'library', 'ui', 'cli'];
const TESTS = ['**/*.test.ts'];

const noPageLibraries = {
  regex: '^(react|react-dom|zustand|plotly\\.js|katex)(/|$)',
  message: 'Only the ui layer knows the page.',
};
const noOtherStudy = { regex: '^\\.\\./[^.]', message: 'No study imports another: move what they share to numerics.' };

function importRule(layer, ...more) {
  const later = [...LAYERS.slice(LAYERS.indexOf(layer) + 1), ...(layer === 'cli' ? ['ui'] : [])];
  const order = {
    regex: `^(\\.\\./)+(${later.join('|')})/`,
    message: `The ${layer} layer may import only earlier layers.`,
  };
  return {
    'no-restricted-imports': ['error', { patterns: [order, ...(layer === 'ui' ? [] : [noPageLibraries]), ...more] }],
  };
}

export default defineConfig(
  globalIgnores(['dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-implied-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['src/**/*.{ts,tsx}', 'workers/**/*.ts'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  LAYERS.map((layer) => ({ files: [`src/${layer}/**/*.{ts,tsx}`], ignores: TESTS, rules: importRule(layer) })),
  { files: ['src/studies/*/*.ts'], ignores: TESTS, rules: importRule('studies', noOtherStudy) },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/ui/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'location', 'localStorage', 'navigator'] },
  },
  { files: ['src/ui/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
);
