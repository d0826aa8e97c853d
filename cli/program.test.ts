import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, vi } from 'vitest';
import { rowList, variableList } from './flags.ts';
import { erasingProgress, progressReporter } from './progress.ts';
import { facetry } from './testing/facetry.ts';

const fixture = (name) => fileURLToPath(new URL(`../engine/formats/fixtures/${name}`, import.meta.url));

describe('the command line', () => {
  it('rewrites a file, with its heading and names', async () => {
    expect(await facetry(['rewrite', '-'], '# mine\na + 2b = 4\nmax a')).toEqual({
      status: 0,
      stdout:
        '* mine\n* variables: a, b\nH-representation\nlinearity 1 1\nbegin\n1 3 rational\n4 -1 -2\nend\nmaximize 0 1 0\n',
      stderr: '',
    });
  });

  it('reads its own JSON back', async () => {
    const { stdout } = await facetry(['convert', '-', '--json', '--ecd'], 'a >= 1/3');
    const back = await facetry(['rewrite', '-', '--to', 'algebra'], stdout);
    expect([back.stdout, back.stderr]).toEqual(['variables a\npoint (1/3)\nray (1)\n', '']);
  });

  it('gives the place of bad input, status 1 and no output', async () => {
    const file = fixture('bad-number.ine');
    expect(await facetry(['rewrite', file])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(`${file}:6:6: error: "-2x" is not a number.`),
    });
  });

  it('names the flag that settles an ambiguous file', async () => {
    const asked = await facetry(['rewrite', '-'], '1,234;2');
    expect([asked.status, asked.stderr]).toEqual([
      1,
      expect.stringMatching(/--decimal point.*\n.*--decimal comma/),
    ]);
    expect((await facetry(['rewrite', '-', '--decimal', 'comma'], '1,234;2')).stdout).toContain(
      '1 617/500 2',
    );
  });

  it('prints notes unless it is asked to be quiet', async () => {
    const file = fixture('latin1-comment.ine');
    expect((await facetry(['rewrite', file])).stderr).toMatch(/:1:1: note: .*Latin-1/);
    expect(await facetry(['rewrite', file, '-q'])).toMatchObject({
      stderr: '',
      stdout: expect.stringContaining('polyèdre'),
    });
  });

  it('does not pass control characters of the input to the terminal', async () => {
    expect((await facetry(['rewrite', '-'], '(1, \x1b[2J)')).stderr).toContain('"\\u001b[2J"');
  });

  it.each([
    [['rewrite', fixture('absent.ine')], 1, 'no such file'],
    [['rewrite', tmpdir()], 1, 'directory'],
    [['serve', fixture('absent.ine')], 1, 'no such file'],
    [['rewrite'], 2, 'missing required argument'],
    [['rewrite', '-', '--to', 'papyrus'], 2, 'Allowed choices'],
    [['convrt'], 2, 'Did you mean convert?'],
    [['convert', '-', '--tolerance', '2'], 2, 'between 0 and 1'],
    [['--port', '70000'], 2, 'from 0 to 65535'],
  ])('ends %j with status %i', async (words, status, cause) => {
    expect(await facetry(words)).toEqual({ status, stdout: '', stderr: expect.stringContaining(cause) });
  });

  it('lists every command in its help', async () => {
    expect(await facetry(['--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/serve.*convert.*rewrite.* lp .*project/s),
    });
  });
});

describe('lists', () => {
  it('count from 1, with ranges and names', () => {
    expect(rowList('5, 1-3', 5)).toEqual([4, 0, 1, 2]);
    expect(variableList('z,1', ['x', 'y', 'z'])).toEqual([2, 0]);
  });

  it('name what is not there', () => {
    expect(() => rowList('0', 5)).toThrow('no row 0');
    expect(() => rowList('3-1', 5)).toThrow('not a row number');
    expect(() => variableList('w', ['x'])).toThrow('no variable "w"');
  });
});

describe('progress', () => {
  it('shows only on a terminal, once work is slow, and is erased before the result', () => {
    vi.useFakeTimers();
    const screen = [];
    const show = (text) => screen.push(text);
    const io = erasingProgress({ out: show, err: show, isTerminal: () => true });
    const report = progressReporter(io);
    report({ task: 'Converting', done: 1, total: 9 });
    vi.advanceTimersByTime(1000);
    report({ task: 'Converting', done: 2, total: 9, rays: 7 });
    io.out('result');
    vi.useRealTimers();
    expect(screen).toEqual(['\r\x1b[KConverting: 2 of 9, 7 rays', '\r\x1b[K', 'result']);
    expect(progressReporter({ ...io, isTerminal: () => false })).toBeUndefined();
  });
});
