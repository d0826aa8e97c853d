import { FacetryError } from '../errors.ts';
import { framePolyhedra, writePolyhedra, type WriteOptions } from '../formats/write/polyhedra.ts';
import { gcd, safeGcd } from '../numbers/integers.ts';
import { range } from '../numbers/row-sets.ts';
import { AsciiBuffer } from './ascii-buffer.ts';
import type { Conversion } from './conversion.ts';
import { ExactRays } from './kernel/exact-rays.ts';
import { SMALL } from './kernel/shadow.ts';
import { solutionOf } from './solution.ts';

const [SPACE, SLASH, NEWLINE] = [32, 47, 10];

/** A little under the longest string that JavaScript engines allow. */
const LONGEST_TEXT = 500_000_000;

/** The same text as `writePolyhedra(conversion.output)`, without building the output as fractions first. */
export function writeOutput(conversion: Conversion, options: Omit<WriteOptions, 'arithmetic'> = {}): string {
  const solution = solutionOf(conversion);
  const { outputKind: kind, outputSize, slots, arithmetic } = solution;
  const { rays, lines } = solution.run;
  if (solution.isEmpty || !(rays instanceof ExactRays && lines instanceof ExactRays)) {
    return writePolyhedra(solution.output, { ...options, arithmetic });
  }
  const text = new AsciiBuffer();
  const linearity = range(outputSize.linearity);
  for (const slot of linearity) writeIntegers(text, lines, slot);
  for (const slot of slots) {
    if (kind === 'H' || !rays.isPoint(slot)) writeIntegers(text, rays, slot);
    else if (rays.largest[slot] < SMALL) writeSmallPoint(text, rays, slot);
    else writeLongPoint(text, rays, slot);
    if (text.size > LONGEST_TEXT) {
      throw new FacetryError('limit', `The text of the result passes the limit of ${LONGEST_TEXT / 1e6} MB.`);
    }
  }
  const { ambientDimension } = solution.input;
  const rows = { count: outputSize.rows, text: text.toString() };
  return framePolyhedra({ kind, ambientDimension, rows, linearity }, options);
}

function writeIntegers(text: AsciiBuffer, rays: ExactRays, slot: number): void {
  for (let j = 0; j < rays.columns; j++) {
    const long = rays.longEntry(slot, j);
    if (long === undefined) text.integer(rays.coordinates[slot * rays.columns + j]);
    else text.text(long.toString());
    text.character(j + 1 < rays.columns ? SPACE : NEWLINE);
  }
}

function writeSmallPoint(text: AsciiBuffer, { coordinates, columns }: ExactRays, slot: number): void {
  const denominator = coordinates[slot * columns];
  for (let j = 0; j < columns; j++) {
    const entry = coordinates[slot * columns + j];
    const common = denominator === 1 ? 1 : safeGcd(entry, denominator);
    text.integer(entry / common);
    if (common !== denominator) {
      text.character(SLASH);
      text.integer(denominator / common);
    }
    text.character(j + 1 < columns ? SPACE : NEWLINE);
  }
}

/** Whatever an entry shares with the denominator, so does the product of the entries: one long gcd serves the row. */
function writeLongPoint(text: AsciiBuffer, rays: ExactRays, slot: number): void {
  const [denominator, ...entries] = rays.vector(slot);
  const product = entries.reduce(
    (sofar, entry) => (entry === 0n ? sofar : (sofar * entry) % denominator),
    1n,
  );
  const shared = gcd(product, denominator);
  const whole = `/${denominator}`;
  text.text('1');
  for (const entry of entries) {
    const common = entry === 0n ? denominator : shared === 1n ? 1n : gcd(entry, shared);
    text.character(SPACE);
    text.text((common === 1n ? entry : entry / common).toString());
    if (common !== denominator) text.text(common === 1n ? whole : `/${denominator / common}`);
  }
  text.character(NEWLINE);
}
