import { formatRational, type Rational } from '../engine/index.ts';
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

function isRational(value: unknown): value is Rational {
  return typeof value === 'object' && value !== null && 'den' in value && typeof value.den === 'bigint';
}

/** Every Rational and bigint becomes a string. Row numbers are the caller's to pass through `fromOne`. */
export function printJson(io: Io, value: unknown): void {
  const exact = (_key: string, entry: unknown) =>
    isRational(entry) ? formatRational(entry) : typeof entry === 'bigint' ? entry.toString() : entry;
  io.out(`${JSON.stringify(value, exact)}\n`);
}
