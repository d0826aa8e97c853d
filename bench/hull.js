// How the hull of many points in R^3 scales, beside Qhull (which is not exact) if it is installed.
import { matrixText, pointCloud, polyhedraText } from './convert-inputs.js';
import { facetry, generated, race, rounded, rowCount } from './timing.js';

const table = {};
for (const [name, smaller, convexPosition] of [
  ['in a ball', 10_000, false],
  ['in convex position', 2_000, true],
]) {
  let base;
  for (const count of [smaller, 10 * smaller]) {
    const cloud = pointCloud(count, convexPosition);
    generated('cloud.ext', polyhedraText(cloud));
    generated('cloud.txt', `3\n${count}\n${matrixText(cloud.rows.map((row) => row.slice(1)))}`);
    const [ours, qhull] = race([facetry('convert', 'cloud.ext'), ['qconvex', 'n', 'TI', 'cloud.txt']]);
    base ??= ours.seconds;
    table[`${count} ${name}`] = {
      facets: rowCount(ours.stdout),
      seconds: rounded(ours.seconds),
      growth: rounded(ours.seconds / base),
      'ratio to Qhull': qhull ? rounded(ours.seconds / qhull.seconds) : 'not installed',
    };
  }
}
console.table(table);
