// Vectors as the rows of a Polyhedra file.
import { allocate } from '../heap';
import { divide, gcd, wordGcd } from './division';
import {
  addProduct,
  BITS,
  copy,
  digit,
  INTEGER_BYTES,
  isUnit,
  lengthOf,
  ONE,
  signOf,
  takeSum,
} from './integers';
import { columns, entryOf, largestOf, approximationOf, SMALL, vectorIn } from './vectors';

const SPACE: u8 = 32;
const MINUS: u8 = 45;
const SLASH: u8 = 47;
const NEWLINE: u8 = 10;
const ZEROS: u64 = ((<u64>0x30303030) << 32) | 0x30303030;
/** Decimal digits are written eight at a time. */
const GROUP: u64 = 100000000;
/** Two numbers of at most 304 decimals, with their signs and what is written beyond them. */
const ENTRY_BYTES: usize = 640;

const MAGNITUDE = memory.data(INTEGER_BYTES, 4);
const GROUPS = memory.data(INTEGER_BYTES, 4);
const ENTRY = memory.data(INTEGER_BYTES, 4);
const DENOMINATOR = memory.data(INTEGER_BYTES, 4);
const SHARED = memory.data(INTEGER_BYTES, 4);
const COMMON = memory.data(INTEGER_BYTES, 4);
const QUOTIENT = memory.data(INTEGER_BYTES, 4);
const UNUSED = memory.data(INTEGER_BYTES, 4);

/** A buffer of `bytes`, and room to finish the row that fills it. */
export function allocateText(bytes: usize): usize {
  return allocate(bytes / ENTRY_BYTES + 1 + columns, ENTRY_BYTES);
}

// Each of these writes at `at`, and returns where the text then ends.

function character(at: usize, code: u8): usize {
  store<u8>(at, code);
  return at + 1;
}

/** One decimal digit a byte, first digit lowest. Halves, quarters and eighths are divided side by side. */
function spread(group: u32): u64 {
  const halves = (<u64>(group / 10000)) | ((<u64>(group % 10000)) << 32);
  const hundreds = ((halves * 10486) >> 20) & 0x7f0000007f;
  const quarters = hundreds | ((halves - 100 * hundreds) << 16);
  const tens = ((quarters * 103) >> 10) & 0xf000f000f000f;
  return tens | ((quarters - 10 * tens) << 8);
}

function wholeGroup(at: usize, group: u32): usize {
  store<u64>(at, spread(group) | ZEROS);
  return at + 8;
}

function firstGroup(at: usize, group: u32): usize {
  const digits = spread(group);
  const leadingZeros = ctz(digits | ((<u64>1) << 56)) >> 3;
  store<u64>(at, (digits >> (leadingZeros << 3)) | ZEROS);
  return at + 8 - <usize>leadingZeros;
}

function signPrefix(at: usize, negative: bool): usize {
  store<u8>(at, MINUS);
  return at + usize(negative);
}

function smallInteger(at: usize, value: i64): usize {
  const size = <u64>abs(value);
  at = signPrefix(at, value < 0);
  if (size < GROUP) return inline.always(firstGroup(at, <u32>size));
  return wholeGroup(firstGroup(at, <u32>(size / GROUP)), <u32>(size % GROUP));
}

/** Writes the magnitude to MAGNITUDE in digits that are not negative. */
function unbalance(a: usize): void {
  const sign = <i64>signOf(a);
  for (let k: usize = 0, borrowed: i64 = 0; k < lengthOf(a); k++) {
    const sum = sign * digit(a, k) + borrowed;
    store<u32>(MAGNITUDE + (k << 2), sum & ((1 << BITS) - 1));
    borrowed = sum >> BITS;
  }
}

/** Horner's rule, carried out in groups of decimals. */
function longInteger(at: usize, a: usize): usize {
  unbalance(a);
  store<u32>(GROUPS, 0);
  let end = GROUPS + 4;
  for (let k = lengthOf(a); k > 0; k--) {
    let carried = <u64>load<u32>(MAGNITUDE + ((k - 1) << 2));
    for (let group = GROUPS; group < end || carried !== 0; group += 4) {
      if (group < end) carried += (<u64>load<u32>(group)) << BITS;
      else end += 4;
      store<u32>(group, carried % GROUP);
      carried /= GROUP;
    }
  }
  at = firstGroup(signPrefix(at, signOf(a) < 0), load<u32>((end -= 4)));
  while (end > GROUPS) at = wholeGroup(at, load<u32>((end -= 4)));
  return at;
}

function integers(at: usize, vector: usize): usize {
  for (let j: usize = 0; j < columns; j++) {
    const approximation = approximationOf(vector, j);
    at =
      abs(approximation) < SMALL
        ? smallInteger(at, <i64>approximation)
        : longInteger(at, entryOf(vector, j, ENTRY));
    at = character(at, SPACE);
  }
  return at;
}

function smallPoint(at: usize, vector: usize): usize {
  const denominator = <i64>approximationOf(vector, 0);
  for (let j: usize = 0; j < columns; j++) {
    const entry = <i64>approximationOf(vector, j);
    const common = <i64>wordGcd(abs(entry), denominator);
    at = smallInteger(at, entry / common);
    if (common !== denominator) at = smallInteger(character(at, SLASH), denominator / common);
    at = character(at, SPACE);
  }
  return at;
}

function over(a: usize, divisor: usize): usize {
  if (isUnit(divisor)) return a;
  divide(a, divisor, QUOTIENT, UNUSED);
  return QUOTIENT;
}

/** Whatever an entry shares with the denominator, so does the product of the entries: one long gcd serves the row. */
function longPoint(at: usize, vector: usize): usize {
  const denominator = entryOf(vector, 0, DENOMINATOR);
  copy(ONE, SHARED);
  for (let j: usize = 1; j < columns; j++) {
    if (approximationOf(vector, j) === 0) continue;
    addProduct(SHARED, entryOf(vector, j, ENTRY));
    divide(takeSum(SHARED), denominator, UNUSED, SHARED);
  }
  gcd(denominator, SHARED, SHARED);
  at = character(smallInteger(at, 1), SPACE);
  for (let j: usize = 1; j < columns; j++) {
    const entry = entryOf(vector, j, ENTRY);
    const common = lengthOf(entry) === 0 ? denominator : isUnit(SHARED) ? ONE : gcd(entry, SHARED, COMMON);
    at = longInteger(at, over(entry, common));
    const reduced = over(denominator, common);
    if (!isUnit(reduced)) at = longInteger(character(at, SLASH), reduced);
    at = character(at, SPACE);
  }
  return at;
}

/** A generator that is a point is scaled to a leading 1. */
export function writeSlot(at: usize, slot: usize, isGenerator: bool): usize {
  const vector = vectorIn(slot);
  if (!isGenerator || approximationOf(vector, 0) <= 1) at = integers(at, vector);
  else at = largestOf(vector) < SMALL ? smallPoint(at, vector) : longPoint(at, vector);
  return character(at - 1, NEWLINE);
}
