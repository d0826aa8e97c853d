// Integer matrices of the kinds that are hard for conversion, each hard in its own way.
import { seededRandom } from './random.js';

const range = (count) => Array.from({ length: count }, (_, index) => index);
const bitsOf = (mask, count) => range(count).map((bit) => (mask >> bit) & 1);
const pairsOf = (count) => range(count).flatMap((j) => range(j).map((i) => [i, j]));
const points = (list) => ({ kind: 'V', rows: list.map((point) => [1, ...point]) });

function randomRows(count, dimension, draw) {
  const random = seededRandom(count);
  return range(count).map(() => range(dimension).map(() => draw(random())));
}

export const INPUTS = {
  'cross-polytope 11': () => ({
    kind: 'H',
    rows: range(2 ** 11).map((mask) => [1, ...bitsOf(mask, 11).map((bit) => 2 * bit - 1)]),
  }),
  'cube 16': () => ({
    kind: 'H',
    rows: range(32).map((row) => [1, ...range(16).map((j) => (j === row >> 1 ? 2 * (row & 1) - 1 : 0))]),
  }),
  'cyclic 34 in R^10': () =>
    points(range(34).map((t) => range(10).map((j) => BigInt(t - 17) ** BigInt(j + 1)))),
  'cut polytope 6': () =>
    points(range(32).map((mask) => pairsOf(6).map(([i, j]) => ((mask >> i) ^ (mask >> j)) & 1))),
  'Birkhoff 7': () => {
    const cells = range(36);
    const lines = range(12).map((line) =>
      cells.map((cell) => -Number([cell % 6, 6 + Math.floor(cell / 6)].includes(line))),
    );
    const nonnegative = cells.map((cell) => [0, ...cells.map((other) => Number(other === cell))]);
    return {
      kind: 'H',
      rows: [...nonnegative, ...lines.map((line) => [1, ...line]), [-5, ...cells.map(() => 1)]],
    };
  },
  'type B permutahedron 6': () => ({
    kind: 'H',
    rows: range(3 ** 6).flatMap((code) => {
      const signs = range(6).map((j) => (Math.floor(code / 3 ** j) % 3) - 1);
      const size = signs.filter(Boolean).length;
      return size > 0 ? [[(size * (13 - size)) / 2, ...signs]] : [];
    }),
  }),
  '0/1 points, 60 in R^11': () => points(randomRows(60, 11, (draw) => Number(draw < 0.5))),
  'grid points, 400 in R^6': () => points(randomRows(400, 6, (draw) => Math.floor(5 * draw))),
  'random points, 200 in R^6': () => points(randomRows(200, 6, (draw) => Math.floor(1e6 * draw))),
  'random rows, 70 in R^8': () => ({
    kind: 'H',
    rows: randomRows(70, 8, (draw) => Math.floor(200 * draw) - 100).map((row) => [1000, ...row]),
  }),
};

/** Points with six-digit integer coordinates, in a ball or on a paraboloid, where all are in convex position. */
export function pointCloud(count, convexPosition) {
  const random = seededRandom(count);
  const list = [];
  while (list.length < count) {
    const [x, y, z] = range(3).map(() => Math.round(2e5 * random() - 1e5));
    if (x * x + y * y + z * z <= 1e10) list.push([x, y, convexPosition ? x * x + y * y : z]);
  }
  return points(list);
}

export const matrixText = (rows) => rows.map((row) => `${row.join(' ')}\n`).join('');

export function polyhedraText({ kind, rows }) {
  return `${kind}-representation\nbegin\n${rows.length} ${rows[0].length} integer\n${matrixText(rows)}end\n`;
}
