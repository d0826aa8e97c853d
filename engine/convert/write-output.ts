import { FacetryError } from '../errors.ts';
import { polyhedraHead, polyhedraNumberWriter, type WriteOptions } from '../formats/write/polyhedra.ts';
import { range } from '../numbers/row-sets.ts';
import type { Conversion } from './conversion.ts';
import { SimdRays } from './kernel/simd-rays.ts';
import { solutionOf } from './solution.ts';

type OutputOptions = Omit<WriteOptions, 'arithmetic'>;

/** A little under the longest string that JavaScript engines allow. */
const MAX_TEXT_LENGTH = 500_000_000;
const CHUNK_LENGTH = 30_000;

/** The text of `writeOutput` in pieces of whole lines, so that a result of any size can be written as it is made. */
export function* outputChunks(conversion: Conversion, options: OutputOptions = {}): Generator<string, void> {
  const solution = solutionOf(conversion);
  const { outputKind: kind, outputSize, slots, arithmetic, input, run } = solution;
  const frame = { kind, ambientDimension: input.ambientDimension, linearity: range(outputSize.linearity) };
  const write = polyhedraNumberWriter({ arithmetic });
  const simd = run.rays instanceof SimdRays ? run.rays : undefined;
  let text = polyhedraHead(frame, outputSize.rows, { ...options, arithmetic });
  for (let row = 0; row < outputSize.rows - (simd ? slots.length : 0); row++) {
    text += `${solution.outputRow(row).map(write).join(' ')}\n`;
    if (text.length < CHUNK_LENGTH) continue;
    yield text;
    text = '';
  }
  yield text;
  if (simd) yield* simd.lines(slots, kind);
  yield 'end\n';
}

/** The same text as `writePolyhedra(conversion.output)`, without building the output as fractions first. */
export function writeOutput(conversion: Conversion, options: OutputOptions = {}): string {
  const chunks: string[] = [];
  let length = 0;
  for (const chunk of outputChunks(conversion, options)) {
    length += chunk.length;
    if (length > MAX_TEXT_LENGTH) {
      throw new FacetryError(
        'limit',
        `The text of the result passes the limit of ${MAX_TEXT_LENGTH / 1e6} MB.`,
      );
    }
    chunks.push(chunk);
  }
  return chunks.join('');
}
