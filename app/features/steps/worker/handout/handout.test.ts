import { expect, test } from 'vitest';
import { HOME_CAMERA } from '../../../../core/camera.ts';
import { sessionOf } from '../../../../core/worker/testing/sessions.ts';
import { latex } from '../handout.queries.ts';
import { at } from '../steps.queries.ts';
import { MAX_STEPS } from './document.ts';
import { proseWith, texName } from './notation.ts';

const NOTATION = { layout: 'tableau', objectiveRow: 'z-c', naming: 'rows' };
const SIMPLEX = { algorithm: 'simplex', method: 'two-phase', rule: 'dantzig', choices: [], ...NOTATION };
const PLANS = [
  SIMPLEX,
  { ...SIMPLEX, method: 'big-m', layout: 'dictionary' },
  { ...SIMPLEX, method: 'dual', objectiveRow: 'c-z' },
  { algorithm: 'branch-and-bound', nodeRule: 'best-bound', branches: [], node: null },
  { algorithm: 'gomory', cutRule: 'largest-fraction', cutLines: [], ...NOTATION },
  { algorithm: 'conversion', order: 'min-index' },
  { algorithm: 'elimination', variables: null },
];
const PROGRAM = 'max 4x + 7y\nweight: 2x + 5y <= 15\nspace: 2x + y <= 9\nx + y >= 1\nx, y >= 0\nx, y integer';
const HOSTILE = PROGRAM.replace('weight', String.raw`"\\input{a} 5% & $_"`).replaceAll(
  /(?<!ma)x/g,
  ' "}#^~"',
);

const write = (text, plan, medium = 'handout', title = 'A') =>
  latex(sessionOf(text), { plan, medium, title, camera: HOME_CAMERA });

function expectBalanced(text) {
  const code = text.replace(/\\[\\{}$%]/g, '').replace(/%.*|\\newenvironment.*/g, '');
  const open = [];
  for (const [token, edge, name] of code.matchAll(/\\(begin|end)\{(\w+)\}|[{}]/g)) {
    if (token === '{' || edge === 'begin') open.push(name);
    else expect([open.length > 0, open.pop()]).toEqual([true, name]);
  }
  expect([open, code.split('$').length % 2]).toEqual([[], 1]);
}

test.each(PLANS)('$algorithm $method has each step once, with its figure, in balanced ASCII', (plan) => {
  const { count } = at(sessionOf(PROGRAM), { plan, index: 0 });
  for (const medium of ['handout', 'slides']) {
    const { text, omissions } = write(PROGRAM, plan, medium);
    const numbers = [...text.matchAll(/^\\begin\{(?:step|frame)\}\{(\d+)\./gm)].map(([, number]) =>
      Number(number),
    );
    expect([numbers, omissions]).toEqual([Array.from({ length: count }, (_, index) => index + 1), []]);
    expect(text.match(/\\clip /g)).toHaveLength(count);
    expect(text).not.toMatch(/[^\n -~]|\[U\+|undefined|NaN/);
    expectBalanced(text);
  }
});

test.each(PLANS)('in $algorithm $method, a user’s names stay text', (plan) => {
  const { text } = write(HOSTILE, plan, 'slides', '\\end{frame}');
  expect(text).not.toContain('\\input');
  expect(text).toContain(String.raw`\textbackslash{}input\{a\} 5\% \& \$\_`);
  expectBalanced(text);
});

test('a tableau has its pivot boxed, and a tree its branches', () => {
  const classic = 'max 3x + 5y\nx <= 4\n2y <= 12\n3x + 2y <= 18\nx, y >= 0';
  expect(write(classic, SIMPLEX).text.replaceAll('\\marked ', '')).toContain(
    's_{2} & 0 & \\pivot{2} & 0 & 1 & 0 & 12 & 6 \\\\',
  );
  expect(write(PROGRAM, PLANS[3]).text).toMatch(/\\node\[subproblem, incumbent\].*\$z\$~=~23/);
});

test('a long walk keeps its first steps and its last, and says so', () => {
  const points = Array.from({ length: 70 }, (_, i) => `(${i % 2}, ${i})`).join('\n');
  const { count } = at(sessionOf(points), { plan: PLANS[5], index: 0 });
  const { text, omissions } = write(points, PLANS[5]);
  expect(omissions).toEqual([expect.stringContaining(`Steps ${MAX_STEPS} to ${count - 1} are left out`)]);
  expect(text.match(/\\clip /g)).toHaveLength(MAX_STEPS);
  expect(text).toContain(`\\begin{step}{${count}. `);
  expect(text).toContain('are left out');
});

test('names are set as the page sets them, and words stay words', () => {
  expect(['s[wood]', 'x2⁺', '−z', 'y′'].map(texName)).toEqual([
    's_{\\text{wood}}',
    'x_{2}^{+}',
    '-z',
    'y^{\\prime}',
  ]);
  expect(proseWith(['a', 's', 'x1'])('a rule’s 3x1 and x12')).toBe("a rule's 3$x_{1}$ and x12");
});
