// Stands in for detect.ts in the small bundle that solves an MPS file, so that it loads no other reader.
import type * as Detect from './detect.ts';
import { readMps } from './solver/mps.ts';

export const detectFormat: typeof Detect.detectFormat = () => ({ format: 'mps', read: readMps });
export const readerOf: typeof Detect.readerOf = () => undefined;
