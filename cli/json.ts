import {
  formatRational,
  toNumber,
  type Arithmetic,
  type Model,
  type Rational,
  type Representation,
} from '../engine/index.ts';
import type { Io } from './io.ts';

export interface JsonFlags {
  readonly json?: boolean;
}

/** For `command.option(...JSON_FLAG)`. */
export const JSON_FLAG = [
  '--json',
  'print JSON, with exact numbers as strings and rows numbered from 1',
] as const;

/** Row or variable indices as people count them. */
export function fromOne(indices: readonly number[]): number[] {
  return indices.map((index) => index + 1);
}

/** The fields of a polyhedron, the same in every command that prints one. */
export function representationJson(
  { kind, ambientDimension, rows, linearity, objective }: Representation,
  variables: readonly string[] | undefined,
): object {
  return { kind, ambientDimension, variables, rows, linearity: fromOne(linearity), objective };
}

/** An answer about an integer program's polyhedron says so, in JSON and in text. */
export function relaxationJson({ integers }: Model): object {
  return integers.length > 0 ? { relaxation: true } : {};
}

export function relaxationLabel({ integers }: Model): string[] {
  return integers.length > 0 ? ['linear relaxation: the integer variables may take any value'] : [];
}

function isRational(value: unknown): value is Rational {
  return typeof value === 'object' && value !== null && 'den' in value && typeof value.den === 'bigint';
}

/** A fraction, or in floating point a decimal, unless it is beyond the range of doubles. */
export function numberText(value: Rational, arithmetic?: Arithmetic): string {
  const double = arithmetic?.kind === 'float' ? toNumber(value) : 0;
  return double !== 0 && Number.isFinite(double) ? String(double) : formatRational(value);
}

/**
 * Every Rational and bigint becomes a string, in decimals if the result's `arithmetic` is floating point. Row
 * numbers are the caller's to pass through `fromOne`.
 */
export function printJson(io: Io, result: object): void {
  const { arithmetic } = result as { readonly arithmetic?: Arithmetic };
  // Unlike a replacer, this leaves `stringify` on its fast path, which counts with millions of zeros.
  const plain = (entry: unknown): unknown => {
    if (typeof entry !== 'object' || entry === null)
      return typeof entry === 'bigint' ? entry.toString() : entry;
    if (isRational(entry)) return entry.num === 0n ? '0' : numberText(entry, arithmetic);
    if (Array.isArray(entry)) return entry.map(plain);
    return Object.fromEntries(Object.entries(entry).map(([key, value]) => [key, plain(value)]));
  };
  io.out(`${JSON.stringify(plain(result))}\n`);
}
