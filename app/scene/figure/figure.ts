import type { Pixel } from '../camera.ts';
import type { Size } from '../../ui/use-size.ts';

export interface Paint {
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
}

/** Many outlines with one paint. Filled ones are closed. */
export interface PaintedPaths extends Paint {
  /** What it shows: a role, `hidden`, `cut`, `grid` or `axis`. */
  readonly name: string;
  readonly paths: Pixel[][];
  /** With a radius, each path is one centre. */
  readonly radius?: number;
}

export interface Text {
  readonly text: string;
  readonly colour: string;
  readonly kind: 'tick' | 'axis' | 'note' | 'strong';
  /** What it says exactly, if it has a rounded number. */
  readonly exact?: string;
}

export interface PlacedText extends Omit<Text, 'exact'> {
  /** How many labels have gathered into it. */
  readonly count: number;
  /** For a hover: whatever it rounds or leaves out. */
  readonly hint?: string;
  /** Its centre. */
  readonly at: Pixel;
}

export const TEXT_STYLES = {
  tick: { size: 11, weight: 400, italic: false },
  axis: { size: 14, weight: 600, italic: true },
  note: { size: 11.5, weight: 450, italic: false },
  strong: { size: 12.5, weight: 600, italic: false },
} as const;

/** An estimate from above, so that exports need no browser to measure text. */
export function halfSize({ text, kind }: Pick<Text, 'text' | 'kind'>): Pixel {
  const { size } = TEXT_STYLES[kind];
  const narrow = text.match(/[ ,.()/il]/g)?.length ?? 0;
  const capitals = text.match(/\p{Lu}/gu)?.length ?? 0;
  const wide = text.match(/[mwMW@%…\u2e80-\uffef]/g)?.length ?? 0;
  return [(size * (0.63 * text.length - 0.27 * narrow + 0.1 * capitals + 0.37 * wide)) / 2 + 2, size * 0.62];
}

/** A picture after the camera: flat shapes in painting order, then text. The page and every export show this. */
export interface Figure extends Size {
  readonly background: string;
  readonly shapes: readonly PaintedPaths[];
  readonly texts: readonly PlacedText[];
}

/** Collects paths, one shape for each paint, in the order in which the paints are first used. */
export class Batches {
  readonly #shapes = new Map<string, PaintedPaths>();

  add(name: string, paint: Paint & { radius?: number }, ...paths: Pixel[][]): void {
    const { fill, stroke, width, dash, opacity, radius } = paint;
    const key = `${name} ${fill} ${stroke} ${width} ${dash?.join()} ${opacity} ${radius}`;
    const shape = this.#shapes.get(key) ?? { name, ...paint, paths: [] };
    this.#shapes.set(key, shape);
    shape.paths.push(...paths);
  }

  get shapes(): PaintedPaths[] {
    return [...this.#shapes.values()];
  }
}

export const rounded = (value: number) => Math.round(value * 100) / 100;

export function pathData({ paths, radius, fill }: PaintedPaths): string {
  const write = ([x, y]: Pixel) => `${rounded(x)} ${rounded(y)}`;
  if (radius === undefined)
    return paths.map((path) => `M${path.map(write).join('L')}${fill ? 'Z' : ''}`).join('');
  const arc = (way: number) => `a${radius} ${radius} 0 1 0 ${2 * way * radius} 0`;
  return paths.map(([[x, y]]) => `M${write([x - radius, y])}${arc(1)}${arc(-1)}`).join('');
}
