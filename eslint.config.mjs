import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports run one way: frameworks → elements → model. */
const forbid = (files, ...group) => ({
  files: [files],
  rules: {
    'no-restricted-imports': ['error', { patterns: [{ group, message: 'This layer may not depend on that one.' }] }],
  },
});

export default typescript.config(
  { ignores: ['**/dist/', '**/node_modules/', '_site/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } },
    rules: {
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.ts', 'demo/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({ property })),
      ],
    },
  },
  forbid('src/model/**', 'lit', 'lit/*', '@lit/*', '**/elements/**', '**/frameworks/**'),
  forbid('src/elements/**', '**/frameworks/**', '**/translations/**', 'lit/directives/unsafe-*'),
  { files: ['test/**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  // Chai's assertions are property reads.
  { files: ['test/elements/**'], rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
);
