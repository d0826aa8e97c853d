import { PlainBitsets, type Bitsets } from './bitsets.ts';

export function createBitsets(): Bitsets {
  return new PlainBitsets();
}
