// BigInt to and from the long integers of ../assembly/rays/integers.ts. Addresses are in bytes.
import type { IntegerVector } from '../../numbers/vectors.ts';

const BITS = 28;
const SHIFT = BigInt(BITS);
/** Each column of a vector in the making has this many words: a length, and digits. */
const ENTRY_WORDS = 96;

export function readInteger(words: Int32Array, address: number): bigint {
  const at = address >>> 2;
  let value = 0n;
  for (let k = words[at]; k > 0; k--) value = (value << SHIFT) + BigInt(words[at + k]);
  return value;
}

/** Returns false if an entry has no room. */
export function writeVector(vector: IntegerVector, words: Int32Array, address: number): boolean {
  return vector.every((entry, column) => {
    const at = (address >>> 2) + column * ENTRY_WORDS;
    let length = 0;
    for (let rest = entry; rest !== 0n;) {
      if (++length === ENTRY_WORDS) return false;
      const digit = BigInt.asIntN(BITS, rest);
      words[at + length] = Number(digit);
      rest = (rest - digit) >> SHIFT;
    }
    words[at] = length;
    return true;
  });
}
