// From the pixels of a painted figure back to the model's coordinates, which TikZ projects as the camera did.
import { positionsOf } from '../../../engine/drawing/drawing.ts';
import { fromAxis, type Axis } from '../../../engine/drawing/frame.ts';
import { unpack } from '../../../engine/drawing/packed.ts';
import { toPosition, type Position } from '../../../engine/drawing/positions.ts';
import { powerOfTen, roundTo } from '../../../engine/numbers/decimals.ts';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import { divide, formatRational, subtract, toNumber, ZERO } from '../../../engine/numbers/rational.ts';
import { isOnScreen, nudged, toPixel, type Pixel, type Projection } from '../camera.ts';
import type { Scene } from '../figure/compose.ts';

/** TeX has no number or length above 16,383, and it adds up three lengths for a coordinate. In points. */
const MAX_LENGTH = 3000;
const UNIT_LENGTHS = { least: 0.5, most: 2000 };
const MAX_DENOMINATOR = 99;
/** More vertices than this are not given names, and more edges are not searched for points that lie on them. */
const MAX_NAMED = 200;
const MAX_STROKES = 600;
/** In pixels, how far a label may be from the vertex that it moves with. */
const LABEL_REACH = 60;

/** TikZ's coordinate is `offset + factor * position`, and one unit of it is `length` points long. */
interface Scaling {
  readonly offset: number;
  readonly factor: number;
  readonly length: number;
  /** How it differs from the model's. */
  readonly remark?: (name: string) => string;
}

function scalingOf(axis: Axis, centre: number, pointsAUnit: number): Scaling {
  const decade = Math.log10(pointsAUnit) - Math.log10(toNumber(axis.unit));
  const isPlain = decade >= Math.log10(UNIT_LENGTHS.least) && decade <= Math.log10(UNIT_LENGTHS.most);
  const exponent = isPlain || !Number.isFinite(decade) ? 0 : 1 - Math.floor(decade);
  const scale = powerOfTen(exponent);
  const factor = toNumber(divide(axis.unit, scale));
  const length = pointsAUnit / factor;
  const middle = fromAxis(axis, centre);
  const isNear = Math.abs(toNumber(divide(middle, scale))) * length < MAX_LENGTH / 2;
  const shift = isNear ? ZERO : roundTo(middle, scale);
  const remark = (name: string) =>
    (isNear ? name : `(${name} - ${formatRational(shift)})`).replace('- -', '+ ') +
    (exponent === 0 ? '' : ` / 10^${exponent}`);
  return {
    offset: toNumber(divide(subtract(axis.origin, shift), scale)),
    factor,
    length,
    ...(!(isNear && exponent === 0) && { remark }),
  };
}

const fixed = (value: number, places: number) => String(Number(value.toFixed(places)) + 0);
const keyOf = ([x, y]: Pixel) => `${Math.round(x * 500)} ${Math.round(y * 500)}`;

/** A simple fraction as it is, and anything else to a fiftieth of a point. */
function numberText(value: number, length: number): string {
  for (let den = 1; den <= MAX_DENOMINATOR && Math.abs(value * den) < 2 * MAX_LENGTH; den++) {
    const num = Math.round(value * den);
    if (Math.abs(value * den - num) < 1e-9) return 1000 % den === 0 ? fixed(value, 3) : `${num}/${den}`;
  }
  return fixed(value, Math.ceil(Math.log10(50 * length)));
}

export class Coordinates {
  readonly #scene: Scene;
  readonly #view: Projection;
  readonly #points: number;
  readonly #scalings: readonly Scaling[];
  readonly #known = new Map<string, Position>();
  readonly #named = new Map<
    string,
    { readonly name: string; readonly at: Position; readonly pixel: Pixel }
  >();
  readonly #strokes: readonly { readonly ends: readonly Position[]; readonly pixels: readonly Pixel[] }[];

  /** @param points how many make a pixel */
  constructor(scene: Scene, view: Projection, points: number) {
    const { space } = scene;
    const [drawing, overlay] = [unpack(scene.drawing), unpack(scene.overlay)];
    [this.#scene, this.#view, this.#points] = [scene, view, points];
    // A line is drawn on a plane, whose second coordinate is only a height.
    const axes =
      space.frame.axes.length === 1
        ? [space.frame.axes[0], { ...space.frame.axes[0], origin: ZERO }]
        : space.frame.axes;
    this.#scalings = axes.map((axis, j) => scalingOf(axis, view.target[j], points * view.scale));
    for (const at of [overlay, drawing].flatMap(positionsOf)) this.#known.set(keyOf(toPixel(view, at)), at);
    const dots = [...drawing.dots, ...overlay.dots];
    for (const { at } of dots.length > MAX_NAMED ? [] : dots) {
      const pixel = toPixel(view, at);
      if (isOnScreen(view, pixel) && this.#fits(at) && !this.#named.has(keyOf(pixel)))
        this.#named.set(keyOf(pixel), { name: `v${this.#named.size + 1}`, at, pixel });
    }
    const strokes = [...drawing.strokes, ...overlay.strokes];
    this.#strokes = (view.dimension < 3 || strokes.length > MAX_STROKES ? [] : strokes).map(
      ({ from, to }) => ({
        ends: [from, to],
        pixels: [toPixel(view, from), toPixel(view, to)],
      }),
    );
  }

  /** The options `x=..`, `y=..` and `z=..`. */
  get unitVectors(): string {
    const { right, up } = this.#view;
    const vectors = this.#scalings.map(({ length }, j) =>
      [right, up].map((way) => `${fixed(way[j] * length, 5)}pt`),
    );
    return vectors.map((vector, j) => `${'xyz'[j]}={(${vector.join(',')})}`).join(', ');
  }

  /** What the coordinates are, unless they are the model's. */
  get remark(): string | undefined {
    const { space, axisNames = ['x', 'y', 'z'] } = this.#scene;
    if (!space.chart.coordinates) return 'The coordinates are those of the diagram.';
    if (!this.#scalings.some(({ remark }) => remark)) return undefined;
    const meanings = space.frame.axes.map((_, j) => this.#scalings[j].remark?.(axisNames[j]) ?? axisNames[j]);
    return `To stay within the numbers that TeX has, the coordinates are ${meanings.join(', ')}.`;
  }

  get definitions(): string[] {
    return [...this.#named.values()].map(({ name, at }) => `\\coordinate (${name}) at (${this.#text(at)});`);
  }

  at(pixel: Pixel): string {
    return `(${this.#named.get(keyOf(pixel))?.name ?? this.#text(this.#positionOf(pixel))})`;
  }

  /** For a label, which moves with a vertex near it. */
  beside(pixel: Pixel): string {
    const [nearest] = [...this.#named.values()]
      .filter((vertex) => vec.distance(vertex.pixel, pixel) < LABEL_REACH)
      .sort((a, b) => vec.distance(a.pixel, pixel) - vec.distance(b.pixel, pixel));
    if (!nearest) return this.at(pixel);
    const [dx, dy] = vec.scale(vec.subtract(pixel, nearest.pixel), this.#points);
    return `([shift={(${fixed(dx, 1)}pt,${fixed(-dy, 1)}pt)}]${nearest.name})`;
  }

  #values(at: Position): number[] {
    return this.#scalings.map(({ offset, factor }, j) => offset + factor * at[j]);
  }

  #fits(at: Position): boolean {
    return this.#values(at).every((value, j) => Math.abs(value) * this.#scalings[j].length < MAX_LENGTH);
  }

  #text(at: Position): string {
    return this.#values(at)
      .map((value, j) => numberText(value, this.#scalings[j].length))
      .join(',');
  }

  /** In space a pixel is a line of points, of which this takes one on the shape, or else on a far wall of the box. */
  #positionOf(pixel: Pixel): Position {
    const view = this.#view;
    const level = nudged(view, view.target, [pixel[0] - view.width / 2, pixel[1] - view.height / 2]);
    if (view.dimension < 3) return level;
    const found = this.#known.get(keyOf(pixel)) ?? this.#onStroke(pixel) ?? this.#onWall(level);
    return this.#fits(found) ? found : level;
  }

  #onStroke(pixel: Pixel): Position | undefined {
    for (const { ends, pixels } of this.#strokes) {
      const share = vec.distance(pixels[0], pixel) / vec.distance(pixels[0], pixels[1]);
      if (share <= 1 && vec.distance(vec.lerp(pixels[0], pixels[1], share), pixel) < 1e-6)
        return vec.lerp(ends[0], ends[1], share);
    }
    return undefined;
  }

  #onWall(at: Position): Position {
    const { low, high } = this.#scene.space.box;
    const { toward } = this.#view;
    const depths = toward.flatMap((part, j) =>
      Math.abs(part) < 1e-6 ? [] : (at[j] - (part > 0 ? low : high)[j]) / part,
    );
    return toPosition(vec.addScaled(at, toward, -Math.min(...depths)));
  }
}
