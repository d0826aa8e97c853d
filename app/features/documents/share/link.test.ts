import { deflateRawSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checksum } from '../../../core/storage/checksum.ts';
import { LINK, MEANING } from '../../../core/storage/testing/frozen.ts';
import { DEFAULT_SETTINGS } from '../../../core/store.ts';
import { DEFAULT_VIEW } from '../../../core/view.ts';
import { frameCode } from './frame-code.ts';
import { MAX_JSON_LENGTH, LinkError, MAX_LINK_LENGTH, readLink, writeLink } from './link.ts';

const plain = (text) => ({ name: 'A', text, settings: DEFAULT_SETTINGS, view: DEFAULT_VIEW });

function sealed(bytes) {
  const data = Buffer.from(bytes).toString('base64url');
  return `#link=1.${data}.${checksum(data)}`;
}

describe('a link', () => {
  it('of version 1 still opens', () => {
    expect(readLink(LINK)).toMatchObject({ ...MEANING, panel: 'volume' });
  });

  it('gives back any text, even with half a surrogate pair', () => {
    const unit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 3000, size: 'max' }), (text) => {
        const link = writeLink({ ...MEANING, text, panel: null });
        expect(link).toMatch(/^#link=1\.[\w-]+\.[\da-f]{8}$/);
        expect(readLink(link)).toMatchObject({ ...MEANING, text, panel: null });
      }),
    );
  });

  it('is plain deflated JSON without the defaults, which other programs can read and write', () => {
    const json = inflateRawSync(Buffer.from(writeLink(plain('x <= 1')).split('.')[1], 'base64url'));
    expect(JSON.parse(json)).toEqual({ name: 'A', text: 'x <= 1' });
    expect(readLink(sealed(deflateRawSync(json)))).toEqual(plain('x <= 1'));
    expect(['', 'a', 'foobar'].map(checksum)).toEqual(['811c9dc5', 'e40c292c', 'bf9cf968']);
  });

  it('is refused if it is cut anywhere, or if any one character changes', () => {
    for (let place = '#link='.length; place < LINK.length; place++) {
      const other = LINK[place] === 'Q' ? 'R' : 'Q';
      expect(() => readLink(LINK.slice(0, place))).toThrow(/damaged: its end is missing/);
      expect(() => readLink(LINK.slice(0, place) + other + LINK.slice(place + 1))).toThrow(/damaged/);
    }
  });

  it('survives a line break, escaping and the punctuation after it', () => {
    const mailed = `${LINK.slice(0, 70)}%0D%0A%20${LINK.slice(70).replaceAll('-', '%2D')}).`;
    expect(readLink(mailed).text).toBe(MEANING.text);
  });

  it('of a later version says so', () => {
    expect(() => readLink('#link=2.anything')).toThrow(/newer version/);
  });

  it('with a right checksum and any content opens or is refused, and throws nothing else', () => {
    const json = fc.jsonValue();
    const fields = fc.record({ text: json, name: json, view: json, reading: json, tolerance: json });
    const bytes = fc.oneof(
      fc.uint8Array(),
      fc.oneof(json, fields).map((value) => deflateRawSync(JSON.stringify(value))),
    );
    fc.assert(
      fc.property(bytes, (content) => {
        let outcome;
        try {
          outcome = readLink(sealed(content));
        } catch (error) {
          expect(error).toBeInstanceOf(LinkError);
          return;
        }
        expect(readLink(writeLink(outcome))).toEqual(outcome);
      }),
    );
  });

  it('names the limit that it passes, both when made and when read', () => {
    const large = ' '.repeat(MAX_JSON_LENGTH);
    expect(readLink(writeLink(plain(large.slice(100)))).text).toHaveLength(MAX_JSON_LENGTH - 100);
    expect(() => writeLink(plain(large))).toThrow(/limit of 4 MB/);
    expect(() => readLink(sealed(deflateRawSync(JSON.stringify({ text: large }))))).toThrow(/limit of 4 MB/);
    const noise = Array.from({ length: 250_000 }, (_, i) => checksum(`${i}.${i}`)).join('');
    expect(() => writeLink(plain(noise))).toThrow(/limit of 1,000,000 characters/);
    expect(() => readLink(LINK.padEnd(MAX_LINK_LENGTH + 1))).toThrow(/limit of 1,000,000 characters/);
  });
});

it('a name stays text in the code of a frame', () => {
  expect(frameCode('./?embed=text', '"><b>A & B', 'text')).toContain(
    'title="&#34;&#62;&#60;b&#62;A &#38; B"',
  );
});
