import { describe, expect, it } from 'vitest';
import { parse } from '../../parse.ts';
import { inWords, problems, read } from '../../testing/reading.ts';

describe('algebra', () => {
  it.each([
    ['x + 2y <= 4', 'x + 2y <= 4'],
    ['0 <= x <= 5/2', 'x >= 0; x <= 5/2'],
    ['x1, x2 >= 0', 'x1 >= 0; x2 >= 0'],
    ['0 <= x, y <= 1', 'x >= 0; y >= 0; x <= 1; y <= 1'],
    ['x >= 0, y >= 1; x <= y and y <= 3.', 'x >= 0; y >= 1; x - y <= 0; y <= 3'],
    ['x >= 0, y, z >= 1,', 'x >= 0; y >= 1; z >= 1'],
    ['x <= y, y <= z', 'x - y <= 0; y - z <= 0'],
    ['2(x - 1) = y/3', '2x - 1/3 y = 2'],
    ['1/2x - -y*3 + (x + y)/2 =< 2^-1', 'x + 7/2 y <= 1/2'],
    ['-2^2 <= x', 'x >= -4'],
    ['0.1x + 1e-2y == .5', '1/10 x + 1/100 y = 1/2'],
    ['x₁ − ½·x₂ ≤ 3 × 2', 'x1 - 1/2 x2 <= 6'],
    ['𝑥 ⩾ 0', 'x >= 0'],
    ['x_{1} + x_2 &\\le 4 \\\\', 'x_1 + x_2 <= 4'],
    ['\\begin{align*}\n\\frac{1}{2} x &\\ge 1\n\\end{align*}', '1/2 x >= 1'],
    ['x(1) + x[2] <= 4', 'x[1] + x[2] <= 4'],
    ['wood: 2 chairs + 3 tables <= 40 # a week', '2 chairs + 3 tables <= 40'],
    ['(2) x + y <= 4\n3. x <= 1\nx + y >= 1   (4)', 'x + y <= 4; x <= 1; x + y >= 1'],
    ['max x (profit)\nx <= 4  (hours of work)', 'x <= 4; maximize x'],
    ['max z = 3x + 2y\ns.t. x <= 1', 'x <= 1; maximize 3x + 2y'],
    ['Minimise\n  cost: x + 1\nSubject to:\n  x >= 2', 'x >= 2; minimize x + 1'],
    ['min f(x, y) = x - y such that x >= y', 'x - y >= 0; minimize x - y'],
    ['max x subject to x <= 1', 'x <= 1; maximize x'],
    ['min <= x', 'min - x <= 0'.replace('min', '"min"')],
    ['x = 1\ny = 2', 'x = 1; y = 2'],
    ['(x + y) <= 1\n(x) >= 0', 'x + y <= 1; x >= 0'],
    ['0 <= -1', '0 <= -1'],
  ])('reads %j', (text, words) => expect(inWords(text)).toBe(words));

  it.each([
    ['w + z + y + x <= 1', 'x y z w'],
    ['x10 + x2 + x1 <= 1', 'x1 x2 x10'],
    ['w + v + u <= 1', 'u v w'],
    ['wheat + corn + x <= 1', 'corn wheat x'],
    ['y >= 0\nx free\nmax z', 'x y z'],
    ['x <= 1\nvariables y, x z', 'y x z'],
  ])('orders the variables of %j', (text, names) => expect(read(text).variables.join(' ')).toBe(names));

  it('gives the rows of a chain one span, and separate constraints their own', () => {
    const text = 'a: 0 <= x <= 5, y >= 1 # c';
    expect(read(text).rowSpans.map(({ start, end }) => text.slice(start, end))).toEqual([
      '0 <= x <= 5',
      '0 <= x <= 5',
      'y >= 1',
    ]);
  });

  it.each([
    ['x < 4\ny > 0', 'warning strict 1:1'],
    ['x != 4', 'error strict 1:3'],
    ['x y <= 4', 'error non-linear 1:1'],
    ['1/x <= 4', 'error non-linear 1:1'],
    ['constructor(2x) <= 4', 'error non-linear 1:1'],
    ['x^2 <= 4', 'error non-linear 1:1'],
    ['x² <= 4', 'error non-linear 1:1'],
    ['|x| >= 4', 'error non-linear 1:1'],
    ['sqrt(2) x <= 4', 'error irrational 1:1'],
    ['abs(x) = 4', 'error non-linear 1:1'],
    ['x + y + xy <= 4', 'error non-linear 1:9'],
    ['xy <= 4', 'warning assumed 1:1'],
    ['x <= 2 pi', 'error irrational 1:8'],
    ['x <= 40 hours', 'note assumed 1:9'],
    ['x >= -1/2 kg\ny <= 3 kg', 'note assumed 1:11'],
    ['x >= 0 for all', 'error syntax 1:8'],
    ['X + x <= 2', 'warning assumed 1:5'],
    ['x <= 2,5', 'error number 1:6'],
    ['x <= 2, 5', 'error syntax 1:1'],
    ['x <= 1 00', 'error syntax 1:8'],
    ['x <= 5%', 'note assumed 1:6'],
    ['x >= inf', 'error number 1:6'],
    ['x/0 <= 1', 'error number 1:1'],
    ['2e+3f <= e', 'error number 1:1'],
    ['x + <= 4', 'error syntax 1:5'],
    ['x <=', 'error syntax 1:3'],
    ['x + y', 'error syntax 1:1'],
    ['2(x + 1 <= 4', 'error syntax 1:2'],
    ['x >= 0\n(1, 2)', 'error syntax 2:1'],
    ['x1, ..., y5 >= 0', 'error syntax 1:5'],
    ['variables x\nx + y <= 1', 'error variables 2:5'],
    ['max x\nmin x', 'error objective 2:1'],
    ['max x\nx, y >= 0\nEnd', 'error syntax 3:1'],
    ['My model\nx <= 1', 'error syntax 1:1'],
    ['* x <= 1\nx >= 0', 'error ambiguous 1:1'],
    ['x <= 1\nx, y integer', 'warning integer 2:1'],
    ['# nothing', 'error empty 1:1'],
  ])('reports %j', (text, problem) => expect(problems(text)).toEqual([problem]));

  it('reports every faulty line', () => {
    expect(problems('x*y <= 1\nx >= 0\ny != 0')).toEqual(['error non-linear 1:1', 'error strict 3:3']);
  });
});

it.each([
  'x <= 40 hours\nhours <= 2',
  'x <= 40 hours\nhours free',
  'variables x, hours\nx <= 40 hours',
  'x <= 40 hours + 1',
  'x <= 40corn',
  'x <= 2 y',
  '3 chairs + 2 tables <= 40',
])('no variable of %j is taken for a unit', (text) => {
  expect(problems(text)).toEqual([]);
});

describe('the model', () => {
  const text = 'max profit = 3x + 2y\nwood: 2x - y + 1 <= 4\nx > 0  (floor)\ny ∈ {0, 1}\nx integer';
  const model = read(text);
  const typed = ({ start, end }) => text.slice(start, end);

  it('has the names, senses and strictness of the rows', () => {
    expect(model.typedRows.map(({ name, relation, strict }) => [name, relation, strict])).toEqual([
      ['wood', '<=', undefined],
      ['floor', '>=', true],
      [undefined, '>=', undefined],
      [undefined, '<=', undefined],
    ]);
    expect(model).toMatchObject({ objectiveName: 'profit', integers: [0, 1], binaries: [1] });
  });

  it('has the sides of a row, and its terms in the order typed', () => {
    const [{ sides, terms }] = model.typedRows;
    expect(sides.map(typed)).toEqual(['2x - y + 1', '4']);
    expect(terms.map((term) => [typed(term), term.column, Number(term.value.num * term.scale.num)])).toEqual([
      ['2', 1, -2],
      ['- ', 2, 1],
      ['+ 1', 0, -1],
      ['4', 0, 4],
    ]);
  });
});

it.each([
  ['rows from the absolute values', `${Array.from({ length: 17 }, (_, j) => `|x${j}|`).join(' + ')} <= 1`],
  ['rows from the absolute values', `(${Array(17).fill('±1').join(', ')})`],
  ['terms', '\\sum_{i=1}^{99999999} x_i \\le 1'],
  ['columns', 'x1 + ... + x99999999 <= 1'],
  ['columns', 'x ∈ R^99999999'],
  ['nesting', `x \\le ${'\\frac{'.repeat(200)}1${'}{2}'.repeat(200)}`],
])('the limit on %s holds', (name, text) => {
  expect(parse(text).diagnostics).toMatchObject([{ code: 'limit', message: expect.stringContaining(name) }]);
});

describe('a word for a domain, with a colon', () => {
  it.each([
    ['bin', 'x + y <= 10'],
    ['integer', 'x + 2y <= 7'],
    ['int', '5x + 7y >= 100'],
    ['free', 'x - y = 1'],
    ['nonnegative', '2x >= 1'],
  ])('names the row in %s: %s', (name, row) => {
    const { document, diagnostics } = parse(`${name}: ${row}`);
    expect(document.representation).toEqual(parse(row).document.representation);
    expect(document.integers).toEqual([]);
    expect(document.typedRows.map((typed) => typed.name)).toEqual([name]);
    expect(diagnostics.map(({ message }) => message).join()).toContain('the name of its row');
  });

  it.each(['integer: x, y\nx + y <= 4', 'int: x, y >= 0', 'bin: x, y; x + y <= 1'])(
    'types a list in %j',
    (text) => expect(parse(text).document.integers).toEqual([0, 1]),
  );
});
