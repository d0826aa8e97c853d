import { describe, expect, it } from 'vitest';
import { parse } from '../parse.ts';
import { inWords, problems, read } from '../testing/reading.ts';

describe('A x <= b', () => {
  it.each([
    '{"A": [[0.1, 2], [-1, 0]], "b": [4, 0]}',
    '{\n"b": [[4], [0]], "A": [["1/10", 2e0], [-1, 0]], "Aeq": [], "beq": null, "title": "mine",\n}',
    "{'A': [[0.1, 2], [-1, 0]], 'b': [4, 0]}",
    'import numpy as np\nA_ub = np.array([[.1, 2.],\n  [-1, 0]], dtype=np.float64)  # rows\nb_ub = np.array([4, 0])',
    'A = [[ 0.1  2. ]\n [-1.   0. ]]\nb = [4 0]',
    '[[ 0.1\n 2. ]\n [-1.   0. ]]\n[4\n 0]',
    'A = -np.array([[-1e-1, 1], [-2, 0]]).T\nb = (4, 0)',
    "A = [0.1 2; -1 0]; b = [4 0]';",
    'A = [1/10, ...\n 2 % first\n -1, 0];\nb = [4\n0];',
    'A =\n\n   0.1000   2.0000\n  -1.0000        0\n\nb =\n\n   4\n   0\n',
  ])('is read from %j', (text) => expect(inWords(text)).toBe('1/10 x + 2y <= 4; x >= 0'));

  it.each([
    ['{"Aeq": [[1, 1]], "beq": [1], "variables": ["p", "q"], "maximize": [1, 0]}', 'p + q = 1; maximize p'],
    [
      'A = [1 1]; b = 2; lb = [0 -Inf]; ub = [inf 3]; f = [1; 2]',
      'x + y <= 2; x >= 0; y <= 3; minimize x + 2y',
    ],
    ['A = [[1], [2], [3]]\nb = [4 5\n 6]', 'x <= 4; 2x <= 5; 3x <= 6'],
    ['{"points": [[0, 1]], "rays": [[1, 0]]}', 'point (0, 1); ray (1, 0)'],
    [
      '{"kind": "V", "rows": [["0", "1"], ["1", "2"]], "linearity": [1], "shape": {"a": 1}}',
      'line (1); point (2)',
    ],
    ['{"A": [[0.12345678901234567891]], "b": [1]}', '12345678901234567891/100000000000000000000 x <= 1'],
  ])('reads %j', (text, words) => expect(inWords(text)).toBe(words));

  it.each([
    '[[1, 2, 4], [0, 1, 3]]',
    'M = [1 2 4; 0 1 3]',
    '[1 2 4]\n[0 1 3]',
    'array([(1, 2, 4), (0, 1, 3)])',
  ])('asks what %j is', (text) => {
    expect(parse(text).diagnostics[0].question.choices.map(({ flag }) => flag)).toContain(
      '--rows-are inequalities',
    );
    expect(inWords(text, { rowsAre: 'inequalities' })).toBe('x + 2y <= 4; y <= 3');
  });

  it.each([
    ['{"A": [[1, 2]], "b": [1, 2]}', 'error row-count 1:17'],
    ['{"A": [[1, 2], [1]], "b": [1, 2]}', 'error row-length 1:16'],
    ['{"A": [[1]] "b": [1]}', 'error syntax 1:13'],
    ['{"A": [[null]], "b": [1]}', 'error number 1:9'],
    ['{"A": [[1]], "b": [1], "bounds": [[0, 1]]}', 'error syntax 1:24'],
    ['A = [1 - 2]; b = 1', 'error syntax 1:8'],
    ['A = [1-2]; b = 1', 'error syntax 1:7'],
    ['A = [[1, ..., 2]]; b = 1', 'error syntax 1:10'],
    ['A = [1 2]; b = 1; lb = zeros(2, 1)', 'error syntax 1:24'],
    ['A = [1 2; 3 4', 'error syntax 1:5'],
  ])('reports %j', (text, problem) => expect(problems(text)).toEqual([problem]));
});

describe('PORTA', () => {
  it('reads inequalities, equations and the variables to eliminate', () => {
    const text =
      'DIM = 3\nVALID\n0 0 0\nELIMINATION_ORDER\n0 1 0\nINEQUALITIES_SECTION\n( 1) +1/2x1-x3 == 0\nx2 => 1\nEND\nstrong validity table :';
    expect(inWords(text)).toBe('1/2 x1 - x3 = 0; x2 >= 1');
    expect(read(text).eliminate).toEqual([1]);
  });

  it('reads points and rays', () => {
    expect(inWords('DIM = 2\nCOMMENT mine\nCONE_SECTION\n( 1) 0 1\nCONV_SECTION\n( 1) 5/ 2 -1\nEND')).toBe(
      'ray (0, 1); point (5/2, -1)',
    );
  });

  it.each([
    ['DIM = 1\nINEQUALITIES_SECTION\nx2 <= 1\nEND', 'error variables 3:1'],
    ['DIM = 2\nCONV_SECTION\n1\nEND', 'error row-length 3:1'],
    ['DIM = 1\nCONV_SECTION\n1\n', 'error missing-end 3:1'],
    ['DIM = 1\nLOWER_BOUNDS\n0\nINEQUALITIES_SECTION\nEND', 'warning ignored 2:1'],
  ])('reports %j', (text, problem) => expect(problems(text)).toEqual([problem]));
});
