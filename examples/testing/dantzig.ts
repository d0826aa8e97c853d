import { compare, divide, multiply, negate, subtract, ZERO } from '../../engine/numbers/rational.ts';
import { range } from '../../engine/numbers/row-sets.ts';

/**
 * The textbook simplex method from the origin, for a maximum over rows that end with `x >= 0`. The variable with
 * the largest gain enters, and the first row with the least ratio leaves.
 */
export function followDantzig({ rows, objective, ambientDimension: d }) {
  let dictionary = [...rows.slice(0, -d), objective.coefficients];
  const nonbasic = [undefined, ...range(d)];
  const basic = range(rows.length - d).map((row) => d + row);
  const [bases, vertices] = [[], new Set()];
  for (;;) {
    const basis = basic.toSorted().join();
    if (bases.includes(basis)) return { vertices: vertices.size, cycle: bases.length - bases.indexOf(basis) };
    bases.push(basis);
    const point = range(d).map((j) => dictionary[basic.indexOf(j)]?.[0] ?? ZERO);
    vertices.add(point.map(({ num, den }) => `${num}/${den}`).join());

    const gains = dictionary.at(-1);
    const column = range(d)
      .map((j) => j + 1)
      .reduce((a, b) => (compare(gains[b], gains[a]) > 0 ? b : a));
    if (gains[column].num <= 0n) return { vertices: vertices.size, cycle: null };
    const room = (row) => negate(divide(dictionary[row][0], dictionary[row][column]));
    const row = range(basic.length)
      .filter((other) => dictionary[other][column].num < 0n)
      .reduce((a, b) => (compare(room(b), room(a)) < 0 ? b : a));

    const pivot = dictionary[row];
    const solved = pivot.map((entry, j) =>
      divide(j === column ? { num: -1n, den: 1n } : entry, pivot[column]),
    );
    dictionary = dictionary.map((other, i) =>
      i === row
        ? solved.map(negate)
        : other.map((entry, j) => subtract(j === column ? ZERO : entry, multiply(other[column], solved[j]))),
    );
    [basic[row], nonbasic[column]] = [nonbasic[column], basic[row]];
  }
}
