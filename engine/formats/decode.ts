import { FacetryError } from '../errors.ts';
import { INPUT_LIMITS } from './limits.ts';

// Every JavaScript host has TextDecoder, but the language's own types do not.
declare const TextDecoder: new (
  label: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** The text that `decode` found in a file, and the encoding that it was in. */
export interface DecodedText {
  /** Without a byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  /** Present when the encoding had to be assumed. */
  readonly note?: string;
}

/** Where Windows-1252 differs from Latin-1: the bytes 0x80 to 0x9f. Hosts disagree on them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The text of a file. Throws a `limit` error if the file is too large. */
export function decode(bytes: Uint8Array): DecodedText {
  if (bytes.length > INPUT_LIMITS.size) {
    throw new FacetryError(
      'limit',
      `The file is larger than the size limit of ${INPUT_LIMITS.size / 1e6} MB.`,
    );
  }
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return decodeAs('utf-16le', bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return decodeAs('utf-16be', bytes);
  const wide = guessUtf16(bytes);
  if (wide)
    return { ...decodeAs(wide, bytes), note: 'The file has no byte-order mark; it was read as UTF-16.' };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    const { text, encoding } = decodeAs('windows-1252', bytes.subarray(marked ? 3 : 0));
    return {
      text: text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]),
      encoding,
      note: 'The file is not valid UTF-8; it was read as Latin-1 (Windows-1252).',
    };
  }
}

/** For text that was built byte by byte. */
export function asciiText(bytes: Uint8Array): string {
  return decodeAs('utf-8', bytes).text;
}

function decodeAs(encoding: Encoding, bytes: Uint8Array): DecodedText {
  return { text: new TextDecoder(encoding).decode(bytes), encoding };
}

/** Digits, spaces and Latin letters in UTF-16 have a zero in every other byte. */
function guessUtf16(bytes: Uint8Array): Encoding | undefined {
  const sample = bytes.subarray(0, 4096);
  if (!sample.includes(0)) return undefined;
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const many = sample.length / 8;
  if (zeros[1] > many && zeros[1] > 4 * zeros[0]) return 'utf-16le';
  if (zeros[0] > many && zeros[0] > 4 * zeros[1]) return 'utf-16be';
  return undefined;
}
