import { abs, lcm } from '../../numbers/integers.ts';
import { toRationals, type IntegerVector, type Vector } from '../../numbers/vectors.ts';

const largest = (values: readonly bigint[]) => values.reduce((a, b) => (a > b ? a : b));

/**
 * Any positive combination of all the generators lies in the relative interior. This one is the mean of the
 * points plus a short step along each ray. Where the points' common denominator would be huge, the weights are only
 * nearly equal, which keeps the coordinates short.
 */
export function innerPoint(generators: readonly IntegerVector[]): Vector {
  const leads = generators.map(([lead]) => lead).filter((lead) => lead > 0n);
  const cap = largest(leads) << 32n;
  const scale = leads.reduce((common, lead) => (common > cap ? common : lcm(common, lead)), 1n);
  const total = leads.reduce((sum, lead) => sum + (scale / lead) * lead, 0n);
  const sum = generators[0].slice(1).fill(0n);
  for (const generator of generators) {
    const weight =
      generator[0] > 0n ? scale / generator[0] : total / largest([1n, ...generator.map(abs)]) || 1n;
    for (let j = 0; j < sum.length; j++) sum[j] += weight * generator[j + 1];
  }
  return toRationals(sum, total);
}
