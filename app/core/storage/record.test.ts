import { describe, expect, it } from 'vitest';
import { DEFAULT_SETTINGS } from '../store.ts';
import { DEFAULT_VIEW } from '../view.ts';
import { copyName, MAX_NAME_LENGTH, readName } from './contents.ts';
import { listRecord, readRecord, writeRecord } from './record.ts';
import { MEANING, STORED } from './testing/frozen.ts';

const { record, text } = STORED;

describe('a stored document', () => {
  it('of version 1 still opens', () => {
    expect(readRecord(record, text)).toMatchObject(MEANING);
  });

  it('is written as version 1 wrote it, without anything else that the page knows', () => {
    const state = { ...MEANING, view: { ...MEANING.view, passing: 1 }, revision: 9 };
    expect(writeRecord(record.id, record.stamp, state, record.modified)).toEqual(record);
  });

  it('keeps its text when all else is damaged', () => {
    const damaged = { version: 1, name: 5, tolerance: 2, order: 'up', reading: { format: 1 }, view: 'x' };
    expect(readRecord(damaged, text)).toEqual({
      name: 'Untitled',
      text,
      settings: DEFAULT_SETTINGS,
      view: DEFAULT_VIEW,
    });
    expect(listRecord({ ...damaged, modified: 1e300 }).modified).toBe(0);
  });

  it('of a later version is listed, and not guessed at', () => {
    const later = { ...record, version: 2 };
    expect(listRecord(later)).toMatchObject({ name: record.name, state: 'unknown' });
    expect(() => readRecord(later, text)).toThrow(/newer version/);
  });

  it('without a text is not taken for an empty one', () => {
    expect(() => readRecord(record, undefined)).toThrow(/lost the text/);
  });
});

describe('a name', () => {
  it('is one line', () => {
    expect([' a\n\u202eb ', '\n'].map(readName)).toEqual(['a b', 'Untitled']);
  });

  it('counts its copies, and stays within the limit', () => {
    expect(['A', 'A (copy)', 'A (copy 9)'].map(copyName)).toEqual(['A (copy)', 'A (copy 2)', 'A (copy 10)']);
    const long = copyName('a'.repeat(MAX_NAME_LENGTH));
    expect(readName(long)).toBe(long);
  });
});
