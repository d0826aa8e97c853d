export const CUBE = '0 <= x <= 1\n0 <= y <= 1\n0 <= z <= 1';

export function polyhedraText(kind: 'H' | 'V', rows: readonly (readonly (number | string)[])[], after = '') {
  const body = rows.map((row) => row.join(' ')).join('\n');
  return `${kind}-representation\nbegin\n${rows.length} ${rows[0].length} rational\n${body}\nend\n${after}`;
}

/** The cube [0, 1]^d as algebra. It has 2^d vertices. */
export function cube(dimension: number) {
  return Array.from({ length: dimension }, (_, j) => `0 <= x${j + 1} <= 1`).join('\n');
}

/**
 * The dual of the cyclic polytope of 60 points in R^14: small as a text and for linear programs, with far more
 * vertices than a test would wait for.
 */
export const ENDLESS = polyhedraText(
  'H',
  Array.from({ length: 60 }, (_, i) => [
    '1',
    ...Array.from({ length: 14 }, (_, j) => {
      const angle = ((2 * Math.PI * i) / 60) * (Math.floor(j / 2) + 1);
      return String(Math.round(1e6 * (j % 2 ? Math.sin(angle) : Math.cos(angle))));
    }),
  ]),
);
