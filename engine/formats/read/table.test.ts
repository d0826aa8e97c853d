import { describe, expect, it } from 'vitest';
import { parse } from '../parse.ts';
import { inWords, problems, read } from '../testing/reading.ts';

describe('tables', () => {
  it.each([
    '0,1\n2.5,-3',
    'x, y\n0, 1\n2.5, -3\n',
    '0 1\n  2.5   -3',
    '0 1\n2,5 -3',
    '0\t1\t\r\n2,5\t−3\t\r\n\t\t',
    '\tx\ty\n\t0\t1\n\t5/2\t-3',
    'sep=;\n"x";"y"\n"0";"1"\n2,5;-3',
    '"0","1"\n"2,5","-3"',
    'Corners of plot 7,,\nExported,2024\n\nx,y,\n0,1,\n,,\n2.5,-3,',
    'Corners of plot 7\n0,1\n2.5,-3',
    'name,x,y\nA,0,1\n"B, far",2.5,-3',
    '```csv\n０，１\n2.5,-3\n```',
    'A 0 1\nB 2.5 -3',
    ',0,1\n0,0,1\n1,2.5,-3',
    'x (m),y (m)\n0,1\n2.5,-3',
    '| x | y |\n|---|--:|\n| 0 | 1 |\n| 2.5 | -3 |',
    '2 rbox 2 D2\n2\n0 1\n2.5 -3',
    '# x y\n0.0e+00 1.0e+00\n2.5e+00 -3.0e+00',
  ])('reads two points from %j', (text) => expect(inWords(text)).toBe('point (0, 1); point (5/2, -3)'));

  it.each([
    ['1.234,5;1\n2;3', 'point (2469/2, 1); point (2, 3)'],
    ['"1,234.5",1\n2,3', 'point (2469/2, 1); point (2, 3)'],
    ['1 234,5\t1\n2\t3', 'point (2469/2, 1); point (2, 3)'],
    ['1.234,1\n2,3', 'point (617/500, 1); point (2, 3)'],
    ['1,234;0,5', 'point (617/500, 1/2)'],
    ['100 200\n300 400', 'point (100, 200); point (300, 400)'],
    ['type,x\npoint,1\nray,1', 'point (1); ray (1)'],
    ['a,b,,\n1,2,<=,4\n1,0,>=,0', 'a + 2b <= 4; a >= 0'],
  ])('reads %j', (text, words) => expect(inWords(text)).toBe(words));

  it('takes names from the header', () => {
    expect(read('Title\nwidth;"unit ""cost"""\n1;2').variables).toEqual(['width', 'unit "cost"']);
  });

  it.each([
    ['1,234;1\n2;3', { '--decimal point': 'point (1234, 1)', '--decimal comma': 'point (617/500, 1)' }],
    ['1.234;1\n2;3', { '--decimal point': 'point (617/500, 1)', '--decimal comma': 'point (1234, 1)' }],
    ['x\n2,5\n3,5', { '--decimal point': 'point (2, 5)', '--decimal comma': 'point (5/2)' }],
    ['id,x\n1,5\n2,7', { '--first-column labels': 'point (5)', '--first-column numbers': 'point (1, 5)' }],
    ['   x  y\n0  5  6\n1  7  8', { '--first-column labels': 'point (5, 6)' }],
    ['x,y,rhs\n1,2,4', { '--rows-are points': 'point (1, 2, 4)', '--rows-are inequalities': 'x + 2y <= 4' }],
    ['1 2 3\n1 0 0', { '--rows-are v': 'point (2, 3)', '--rows-are h': '2x + 3y >= -1' }],
  ])('asks about %j, and each answer settles it', (text, answers) => {
    const { choices } = parse(text).diagnostics.find(({ code }) => code === 'ambiguous').question;
    const firstRows = choices.map(({ flag, options }) => [flag, inWords(text, options).split('; ')[0]]);
    expect(Object.fromEntries(firstRows)).toMatchObject(answers);
  });

  it.each([
    ['0,O\n1,2\n3,4', 'error number 1:3'],
    ['1,2\n3,4\n5,x', 'error number 3:3'],
    ['x,y\n1,2\n3\n5,6', 'error row-length 3:1'],
    ['x,y\n#DIV/0!,1\n2,3', 'error number 2:1'],
    ['x,y\n,0\n2,3', 'error number 2:1'],
    ['A,1\nB,2\nTotal,3', 'error syntax 3:1'],
    ['v 0 0 0\nv 1 0 0\nf 1 2 3', 'error syntax 2:1'],
    ['7\n1,2\n5,6', 'error row-length 1:1'],
    ['x,y,z\n1,,2\n5,6,7', 'error number 2:3'],
    ['x,y,z\n1,2,\n5,6,', 'warning ignored 1:5'],
    ['1,2\n3,4\nTotal', 'error row-length 3:1'],
    ['1,5;2\n1.5;2', 'error number 2:1'],
    ['x,y\n1,NaN', 'error number 2:3'],
    ['x,y\n1,2 kg', 'error number 2:3'],
    ['x,y,note\n1,2,near\n3,4,far', 'warning ignored 1:5'],
    ['x,y,note\n1,2,near\n3,4,\n5,6,', 'warning ignored 1:5'],
  ])('reports %j', (text, problem) =>
    expect(problems(text).filter((found) => !found.startsWith('note'))).toEqual([problem]),
  );
});
