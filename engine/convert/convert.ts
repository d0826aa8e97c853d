import { checkRepresentation, concatenate, type Kind, type Representation } from '../model/representation.ts';
import { lazyWidth } from '../model/sparse-rows.ts';
import { EXACT } from '../numbers/arithmetic.ts';
import type { Conversion, ConvertOptions } from './conversion.ts';
import { checkFloatResult } from './float-check.ts';
import { hasPoint, homogenize, homogenizeFurther, type Homogenized } from './homogenize.ts';
import type { RunOptions } from './kernel/double-description.ts';
import { checkSize } from './kernel/outlook.ts';
import { solve } from './kernel/race.ts';
import { Solution, solutionOf } from './solution.ts';

/** The other representation of a polyhedron, minimal, by the double description method. */
export function convert<K extends Kind>(
  input: Representation<K>,
  options: ConvertOptions = {},
): Conversion<K> {
  return convertWith(input, options);
}

/** @internal `convert`, with the kernel's own options. */
export function convertWith<K extends Kind>(
  input: Representation<K>,
  options: ConvertOptions & RunOptions,
): Solution<K> {
  const { rows, ambientDimension } = checkRepresentation(input);
  if (options.stopIfHopeless) checkSize(rows.length, ambientDimension + 1, lazyWidth(rows) !== undefined);
  return finish(input, homogenize(input, options.arithmetic ?? EXACT), options);
}

/** The conversion of the earlier input followed by `more`, going on from the earlier result, which stays valid. */
export function appendRows<K extends Kind>(
  conversion: Conversion<K>,
  more: Representation<K>,
  options: Omit<ConvertOptions, 'arithmetic'> = {},
): Conversion<K> {
  const { input, problem, run, arithmetic } = solutionOf(conversion);
  const whole = concatenate(input, checkRepresentation(more));
  // Generators without a point stand on the origin, which the first real point takes away again.
  const losesOrigin = input.kind === 'V' && !hasPoint(input) && (hasPoint(more) || input.rows.length === 0);
  if (losesOrigin) return convert(whole, { ...options, arithmetic });
  return finish(whole, homogenizeFurther(problem, run, more, input.rows.length), options);
}

function finish<K extends Kind>(
  input: Representation<K>,
  problem: Homogenized,
  options: ConvertOptions & RunOptions,
): Solution<K> {
  const solution = new Solution(input, problem, solve(problem, options.order ?? 'auto', options));
  checkFloatResult(solution);
  return solution;
}
