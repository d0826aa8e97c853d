import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of the engine may import only those before it. */
const LAYERS = ['numbers', 'model', 'formats', 'convert', 'lp', 'analyze', 'transform', 'drawing'];
const TESTS = ['**/*.test.{ts,tsx}', '**/testing/**'];

function forbidImports(files, ...patterns) {
  return { files, ignores: TESTS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const into = (folders, message) => ({ regex: `^(\\.\\.?/)+(${folders.join('|')})(/|\\.ts$)`, message });
const platform = {
  regex: '^(node:|react|three|@react-three|zustand|comlink|monaco-editor)',
  message: 'The engine runs anywhere: no DOM, React or Node API.',
};
const upward = (layers) => ({
  regex: `^(\\.\\./)+(${[...layers, 'app', 'cli'].join('|')})/`,
  message: `Imports run one way: ${LAYERS.join(' < ')} < app, cli.`,
});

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
  forbidImports(['engine/*.ts'], platform, upward([])),
  LAYERS.map((layer, index) =>
    forbidImports([`engine/${layer}/**`], platform, upward(LAYERS.slice(index + 1))),
  ),
  forbidImports(['app/**'], into(['cli'], 'The page does not use the command line.')),
  forbidImports(['cli/**'], into(['app'], 'The command line does not use the page.'), {
    regex: '/engine/(?!index\\.ts$)',
    message: 'The command line is written over engine/index.ts.',
  }),
);
