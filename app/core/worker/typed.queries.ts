import { FacetryError } from '../../../engine/errors.ts';
import { rational } from '../../../engine/numbers/rational.ts';
import type { Vector } from '../../../engine/numbers/vectors.ts';
import { count } from '../../../engine/formats/words.ts';
import type { Session } from './session.ts';

/** Reads `(1, -1/2, 0.25)`, with or without the brackets and commas. */
export function vector({ input }: Session, text: string): Vector {
  const words = text
    .replaceAll('−', '-')
    .replace(/\s*\/\s*/g, '/')
    .split(/[\s,;()[\]]+/)
    .filter(Boolean);
  const entries = words.map(rational);
  if (entries.length === input.ambientDimension) return entries;
  throw new FacetryError(
    'dimension',
    `Type ${count(input.ambientDimension, 'coordinate')}, not ${entries.length}.`,
  );
}
