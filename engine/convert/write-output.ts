import { framePolyhedra, writePolyhedra, type WriteOptions } from '../formats/write/polyhedra.ts';
import { safeGcd } from '../numbers/integers.ts';
import { formatRational } from '../numbers/rational.ts';
import { range } from '../numbers/row-sets.ts';
import type { Conversion } from './conversion.ts';
import { ExactRays } from './kernel/exact-rays.ts';
import { SMALL } from './kernel/shadow.ts';
import { solutionOf } from './solution.ts';

/** The same text as `writePolyhedra(conversion.output)`, without building the output as fractions first. */
export function writeOutput(conversion: Conversion, options: Omit<WriteOptions, 'arithmetic'> = {}): string {
  const solution = solutionOf(conversion);
  const { outputKind: kind, outputSize, slots, arithmetic } = solution;
  const { rays } = solution.run;
  if (solution.isEmpty || !(rays instanceof ExactRays)) {
    return writePolyhedra(solution.output, { ...options, arithmetic });
  }
  const rows = range(outputSize.rows).map((index) => {
    const slot = index < outputSize.linearity ? -1 : slots[index - outputSize.linearity];
    if (slot < 0 || rays.largest[slot] >= SMALL)
      return solution.outputRow(index).map(formatRational).join(' ');
    const base = slot * rays.columns;
    const denominator = (kind === 'V' && rays.coordinates[base]) || 1;
    const words: string[] = [];
    for (let j = 0; j < rays.columns; j++) {
      const entry = rays.coordinates[base + j];
      const common = denominator === 1 ? 1 : safeGcd(entry, denominator);
      words.push(common === denominator ? `${entry / common}` : `${entry / common}/${denominator / common}`);
    }
    return words.join(' ');
  });
  const { ambientDimension } = solution.input;
  return framePolyhedra({ kind, ambientDimension, rows, linearity: range(outputSize.linearity) }, options);
}
