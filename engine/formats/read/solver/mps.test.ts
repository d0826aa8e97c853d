import { describe, expect, it } from 'vitest';
import { parse } from '../../parse.ts';
import { inWords, problems, read } from '../../testing/reading.ts';
import { SAMPLES } from '../../testing/samples/solver.ts';

const file = ({ head = 'NAME', rows = ' L c', columns = ' x obj 1 c 2', rest = 'RHS\n r c 6' }) =>
  `${head}\nROWS\n N obj\n${rows}\nCOLUMNS\n${columns}\n${rest}\nENDATA\n`;
const INTEGER = " m 'MARKER' 'INTORG'\n x obj 1\n m 'MARKER' 'INTEND'";
const FIXED = SAMPLES.find((text) => text.includes('PART A'));

describe('MPS', () => {
  it.each([
    ['L', '', '2x <= 6'],
    ['L', '4', '2x <= 6; 2x >= 2'],
    ['L', '-4', '2x <= 6; 2x >= 2'],
    ['G', '4', '2x >= 6; 2x <= 10'],
    ['G', '-4', '2x >= 6; 2x <= 10'],
    ['E', '4', '2x >= 6; 2x <= 10'],
    ['E', '-4', '2x <= 6; 2x >= 2'],
    ['E', '0', '2x = 6'],
    ['E', '-1e30', '2x <= 6'],
  ])('reads a row %s with the range %j', (type, range, words) => {
    const rest = `RHS\n r c 6\nRANGES\n${range && ` r c ${range}`}`;
    expect(inWords(file({ rows: ` ${type} c`, rest }))).toBe(`${words}; x >= 0; minimize x`);
  });

  it.each([
    ['UP b x 4', 'x >= 0; x <= 4'],
    ['UP x 0', 'x = 0'],
    ['UP b x -4', 'x <= -4'],
    ['UP b x -4\n LO b x 0', 'x >= 0; x <= -4'],
    ['LO b x -4\n UP b x 1e30', 'x >= -4'],
    ['LO b x -Infinity', ''],
    ['FX b x -4', 'x = -4'],
    ['FR x', ''],
    ['FR x 0', ''],
    ['MI b x 0\n UP b x 4', 'x <= 4'],
    ['MI b x', ''],
    ['pl b x', 'x >= 0'],
    ['UP b x 4\n UP other x 2\n LO x 1', 'x >= 0; x <= 4'],
  ])('reads the bounds %j', (bounds, words) => {
    const text = file({ rows: '', columns: ' x obj 1', rest: `BOUNDS\n ${bounds}` });
    expect(inWords(text)).toBe([words, 'minimize x'].filter(Boolean).join('; '));
  });

  it.each([
    [INTEGER, '', 'x >= 0; x <= 1', []],
    [INTEGER, 'PL b x', 'x >= 0', []],
    [INTEGER, 'LO b x 2', 'x >= 2', []],
    [' x obj 1', 'BV b x', 'x >= 0; x <= 1', [0]],
    [' x obj 1', 'LI b x 2\n UI b x 5', 'x >= 2; x <= 5', []],
  ])('reads the integer %j with the bounds %j', (columns, bounds, words, binaries) => {
    const text = file({ rows: '', columns, rest: `BOUNDS\n ${bounds}` });
    expect(inWords(text)).toBe(`${words}; minimize x`);
    expect(read(text)).toMatchObject({ integers: [0], binaries });
  });

  it.each([
    ['NAME\nOBJSENSE\n    MAX', 'maximize'],
    ['OBJSENSE MAXIMIZE\nNAME a b', 'maximize'],
    ['NAME\nOBJSENSE\nMAX', 'maximize'],
    ['*SENSE:Maximize\nNAME', 'maximize'],
    ['*SENSE:Minimize\nNAME', 'minimize'],
    ['*SENSE:Maximize\nOBJSENSE\n MIN', 'minimize'],
  ])('takes the sense from %j', (head, sense) => {
    expect(read(file({ head })).representation.objective.sense).toBe(sense);
  });

  it('takes the first N row or the named one, with its right side negated, and says so', () => {
    const parts = { rows: ' N other', columns: ' x obj 1 other 5', rest: 'RHS\n obj 3 other -2' };
    expect(inWords(file(parts))).toBe('x >= 0; minimize x - 3');
    expect(inWords(file({ ...parts, head: 'OBJNAME\n other' }))).toBe('x >= 0; minimize 5x + 2');
    expect(problems(file(parts))).toEqual(['note ignored 4:2', 'note assumed 6:2', 'note assumed 8:6']);
  });

  it('reads only the first set of right sides, and warns', () => {
    const text = file({ rest: 'RHS\n one c 6\n two c 8' });
    expect([inWords(text), problems(text).at(-1)]).toEqual([
      '2x <= 6; x >= 0; minimize x',
      'warning ignored 9:2',
    ]);
  });

  it.each([
    ['as it is', FIXED],
    ['indented', FIXED.replace(/^/gm, '    ')],
    [
      'with a comment in a field',
      FIXED.replace('LIM 2                1\n', 'LIM 2                1   $ the rest\n'),
    ],
  ])('reads names with spaces by their columns, %s', (_, text) => {
    expect(read(text).dialect).toBe('fixed MPS');
    expect(inWords(text).replace(/"PART (.)"/g, '$1')).toBe(
      'A + 3 C <= 9; A >= 1; B - C >= 0; B - C <= 5/2; A >= 0; A <= 4; C >= 0; minimize 3/2 A - 2 B + 7',
    );
  });

  it.each([
    [{ rest: 'QUADOBJ\n x x 2' }, 'Quadratic'],
    [{ rest: 'QCMATRIX c\n x x 2' }, 'Quadratic'],
    [{ rest: 'ENDATA\nQMATRIX\n x x 2' }, 'Quadratic'],
    [{ rest: 'SOS\n S1 s\n x 1' }, 'SOS'],
    [{ columns: " S1 s 'MARKER' 'SOSORG'" }, 'SOS'],
    [{ rest: 'INDICATORS\n IF c x 1' }, 'Indicator'],
    [{ rest: 'CSECTION k 0 QUAD\n x' }, 'Cones'],
    [{ rest: 'BOUNDS\n SC b x 5' }, 'Semi-continuous'],
    [{ rows: ' N second 2 1 0 0' }, 'multiple objectives'],
  ])('refuses %j by name', (parts, name) => {
    expect(parse(file(parts)).diagnostics).toMatchObject([
      { code: 'unsupported', message: expect.stringContaining(name) },
    ]);
  });

  it.each([
    [file({}).replace('ENDATA', ''), 'missing-end 8:2'],
    [`${file({})} x c 1`, 'syntax 10:2'],
    [file({ rows: ' L c\n G c' }), 'syntax 5:4'],
    [file({ rows: ' X c' }), 'syntax 4:2'],
    [file({ columns: ' x obj 1 d 2' }), 'syntax 6:10'],
    [file({ columns: ' x obj 1 c' }), 'syntax 6:2'],
    [file({ columns: ' x c 1\n x c 2' }), 'syntax 7:6'],
    [file({ columns: ' x c 1,5' }), 'number 6:6'],
    [file({ rest: 'RHSS\n r c 6' }), 'syntax 7:1'],
    [file({ rest: 'BOUNDS\n UP b y 1' }), 'variables 8:7'],
    [file({ rest: 'BOUNDS\n UP b x' }), 'syntax 8:2'],
    [FIXED.replace('    PART C  ', '     PART C  '), 'syntax 14:6'],
  ])('places the mistake in %j', (text, place) => {
    expect(problems(text).filter((problem) => problem.startsWith('error'))).toEqual([`error ${place}`]);
  });

  it('counts only nonzeros towards the limit on entries', () => {
    const columns = Array.from({ length: 4000 }, (_, j) => ` x${j} c 1`).join('\n');
    const { rows, ambientDimension } = parse(file({ columns })).document.representation;
    expect([rows.length, ambientDimension]).toEqual([4001, 4000]);
  });
});
