import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layers } from './scripts/lint/layers.js';

const TESTS = ['**/*.test.{ts,tsx}', '**/testing/**'];
const PLATFORM = {
  regex: '^(node:|react|three|zustand|comlink|monaco-editor)',
  message: 'The engine runs anywhere: no DOM, React or Node API.',
};

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report', '**/*.generated.ts'] },
  js.configs.recommended,
  typescript.configs.strict,
  { rules: { eqeqeq: 'error' } },
  {
    files: ['{engine,cli,app}/**/*.{ts,tsx}'],
    ignores: [...TESTS, 'engine/convert/assembly/**'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
  },
  { files: ['app/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  { files: ['*.js', '{scripts,bench,e2e}/**'], languageOptions: { globals: globals.node } },
  {
    files: ['e2e/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          '[property.name=/^(evaluateAll|boundingBox|elementHandles?|waitForSelector|waitForTimeout)$/]',
          '[property.name=/^evaluate(Handle)?$/]:not([object.name=page], [object.property.name=page])',
          '[property.name=all]:not([object.name=Promise])',
        ].map((member) => ({
          selector: `CallExpression > MemberExpression.callee${member}`,
          message: 'This races with a render. Use an assertion that waits, or e2e/snapshot.ts.',
        })),
      ],
    },
  },
  {
    files: ['{engine,cli,app,examples}/**/*.{ts,tsx}'],
    plugins: { facetry: { rules: { layers } } },
    rules: { 'facetry/layers': 'error' },
  },
  {
    files: ['engine/**'],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: [PLATFORM] }] },
  },
);
