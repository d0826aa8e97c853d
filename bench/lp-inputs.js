import { seededRandom } from './random.js';

/** Whole numbers from `least` to `most`. */
function integers(seed) {
  const random = seededRandom(seed);
  return (least, most) => least + Math.floor(random() * (most - least + 1));
}

const list = (length, entry) => Array.from({ length }, (_, index) => entry(index));

function polyhedraText(rows, options = '') {
  const body = rows.map((row) => row.join(' ')).join('\n');
  return `H-representation\nbegin\n${rows.length} ${rows[0].length} integer\n${body}\nend\n${options}`;
}

/** The least sum of nonnegative variables that covers many random demands: dense, feasible and bounded. */
export function coveringProgram(rowCount, variables) {
  const draw = integers(rowCount);
  const signs = list(variables, (i) => [0, ...list(variables, (j) => Number(i === j))]);
  const demands = list(rowCount - variables, () => [-10_000, ...list(variables, () => draw(1, 1000))]);
  return polyhedraText([...signs, ...demands], `minimize\n0 ${list(variables, () => 1).join(' ')}\n`);
}

/** Small normals of about one length, so that most rows are facets and many meet at each vertex. */
export function degenerateSystem(rowCount, variables) {
  const draw = integers(rowCount);
  const row = () => {
    const normal = list(variables, () => draw(-2, 2));
    return [Math.ceil(2 * Math.hypot(...normal)) + 1, ...normal];
  };
  return polyhedraText(list(rowCount, row));
}
