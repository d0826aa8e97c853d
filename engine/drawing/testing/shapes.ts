import { convert } from '../../convert/convert.ts';
import { parse } from '../../formats/parse.ts';
import { fromAxis } from '../frame.ts';
import { toNumber } from '../../numbers/rational.ts';

export function read(text) {
  const result = parse(text);
  if (!result.ok) throw new Error(result.diagnostics[0].message);
  return result.document.representation;
}

export const converted = (text) => convert(read(text));

export const cube = (dimension, low = 0, high = 1) =>
  Array.from({ length: dimension }, (_, j) => `${low} <= x${j + 1} <= ${high}`).join('\n') + '\n';

/** The coordinates that a position stands for, to nine places. */
export const coordinatesAt = ({ frame }, at) =>
  frame.axes.map((axis, j) => Math.round(toNumber(fromAxis(axis, at[j])) * 1e9) / 1e9 + 0);

export const withRole = (pieces, role) => pieces.filter((piece) => piece.role === role);

/** Integer points spread evenly over a sphere. Up to some 200,000 of them, every one is a vertex. */
export function spherePoints(count: number): string {
  const rows = Array.from({ length: count }, (_, k) => {
    const z = 1 - (2 * k + 1) / count;
    const [radius, angle] = [Math.sqrt(1 - z * z), k * Math.PI * (3 - Math.sqrt(5))];
    return [radius * Math.cos(angle), radius * Math.sin(angle), z].map((x) => Math.round(1e6 * x)).join(' ');
  });
  return `V-representation\nbegin\n${count} 4 integer\n1 ${rows.join('\n1 ')}\nend\n`;
}
