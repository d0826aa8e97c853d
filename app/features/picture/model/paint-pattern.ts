import { FONTS, type Palette } from '../../../ui/theme/palette.ts';
import type { Pattern } from '../worker/pattern.ts';
import { BOUND_HEIGHT, CHARACTER_WIDTH, GUTTER, type Layout } from './pattern-layout.ts';

/** By rising priority: where several rows share a pixel, the last shows. */
export const ROW_MARKS = ['none', 'redundant', 'binding', 'conflict'] as const;
const INKS = ['textMuted', 'interior', 'objective', 'conflict'] as const;
const TINTS = ['surface', 'specialSoft', 'successSoft', 'dangerSoft'] as const;

export interface PatternScene {
  readonly pattern: Pattern;
  readonly layout: Layout;
  /** By input row, a place in `ROW_MARKS`. */
  readonly marks: Uint8Array;
  readonly rowName: (row: number) => string;
  readonly columnName: (column: number) => string;
  readonly selected: { readonly rows: ReadonlySet<number>; readonly column: number };
  readonly hovered: { readonly rows: ReadonlySet<number>; readonly column: number };
}

const NAME_PITCH = 13;
/** Smaller cells are drawn at this size, so that a lone entry can be seen. */
const MIN_DOT = 1.5;
const MIN_SIGNED_CELL = 11;

/** Tens of thousands of rectangles a frame are far quicker written as pixels than drawn one by one. */
class Pixels {
  readonly image: ImageData;
  private readonly words: Uint32Array;
  private readonly scale: number;
  /** Left, top, right and bottom. */
  clip = [0, 0, Infinity, Infinity];

  constructor(image: ImageData, scale: number) {
    this.image = image;
    this.scale = scale;
    this.words = new Uint32Array(image.data.buffer).fill(0);
  }

  fill(colour: number, x: number, y: number, width: number, height: number): void {
    const { scale, clip, image, words } = this;
    const left = Math.round(Math.max(x, clip[0]) * scale);
    const right = Math.min(image.width, Math.round(Math.min(x + width, clip[2]) * scale));
    const bottom = Math.min(image.height, Math.round(Math.min(y + height, clip[3]) * scale));
    if (right <= left) return;
    for (let line = Math.round(Math.max(y, clip[1]) * scale); line < bottom; line++)
      words.fill(colour, line * image.width + left, line * image.width + right);
  }
}

function wordOf(hex: string): number {
  const bytes = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  return new Uint32Array(Uint8Array.of(...bytes, 255).buffer)[0];
}

function paintCells(
  pixels: Pixels,
  { pattern, layout, marks, selected, hovered }: PatternScene,
  palette: Palette,
): void {
  const { left, top, width, height, cell, boundsTop } = layout;
  const { rows, starts, columns, negative } = pattern;
  const word = (name: keyof Palette) => wordOf(palette[name]);
  const [inks, tints] = [INKS.map(word), TINTS.map(word)];
  const [selection, selectionSoft, hoverSoft] = [word('selection'), word('selectionSoft'), word('hoverSoft')];
  const xOf = (column: number) => left + (column - layout.column) * cell.width;
  const yOf = (line: number) => top + (line - layout.line) * cell.height;
  const dotOf = (size: number) => Math.max(MIN_DOT, size < 4 ? size : 0.75 * size);
  const dot = { width: dotOf(cell.width), height: dotOf(cell.height) };
  const [dx, dy] = [(cell.width - dot.width) / 2, (cell.height - dot.height) / 2];
  const isSigned = Math.min(cell.width, cell.height) >= MIN_SIGNED_CELL;
  const end = Math.min(rows.length, Math.ceil(layout.line + height / cell.height));
  const lines = ROW_MARKS.map((): number[] => []);
  for (let line = Math.floor(layout.line); line < end; line++) lines[marks[rows[line]] ?? 0].push(line);
  const inOrder = lines.flat();
  const band = (colour: number, line: number, least: number) =>
    pixels.fill(colour, left, yOf(line), width, Math.max(least, cell.height));

  for (const [y, tall] of [
    [top, height],
    [boundsTop, 2 * BOUND_HEIGHT],
  ]) {
    pixels.fill(word('border'), left - 1, y - 1, width + 2, tall + 2);
    pixels.fill(tints[0], left, y, width, tall);
  }
  pixels.clip = [left - GUTTER, top, left + width, top + height];
  for (const line of inOrder) {
    const mark = marks[rows[line]];
    if (!mark) continue;
    if (cell.height >= 4 || ROW_MARKS[mark] === 'conflict') band(tints[mark], line, 1);
    const least = ROW_MARKS[mark] === 'conflict' ? 2 : 1;
    pixels.fill(inks[mark], left - GUTTER + 4, yOf(line), GUTTER - 7, Math.max(least, cell.height - 1));
  }
  pixels.clip = [left, top, left + width, top + height];
  for (const [lit, colour] of [
    [hovered, hoverSoft],
    [selected, selectionSoft],
  ] as const) {
    if (lit.column >= 0) pixels.fill(colour, xOf(lit.column), top, Math.max(3, cell.width), height);
    for (const line of inOrder) if (lit.rows.has(rows[line])) band(colour, line, 3);
  }
  for (const line of inOrder) {
    const y = yOf(line) + dy;
    const ink = inks[marks[rows[line]] ?? 0];
    let painted = -Infinity;
    for (let k = starts[line]; k < starts[line + 1]; k++) {
      const x = xOf(columns[k]) + dx;
      if (x < left - dot.width || x - painted < 0.5) continue;
      if (x > left + width) break;
      painted = x;
      pixels.fill(ink, x, y, dot.width, dot.height);
      if (isSigned && negative[k])
        pixels.fill(tints[0], x + dot.width / 4, y + dot.height / 2 - 1, dot.width / 2, 2);
    }
  }

  pixels.clip = [left, boundsTop, left + width, Infinity];
  const plain = word('borderStrong');
  [pattern.lower, pattern.upper].forEach((bounds, side) => {
    const y = boundsTop + side * BOUND_HEIGHT + 2;
    const paint = (colour: number, wanted: (row: number) => boolean) =>
      bounds.forEach((row, column) => {
        if (row >= 0 && wanted(row)) pixels.fill(colour, xOf(column) + dx, y, dot.width, BOUND_HEIGHT - 4);
      });
    inks.forEach((ink, mark) => paint(mark === 0 ? plain : ink, (row) => (marks[row] ?? 0) === mark));
    paint(selection, (row) => selected.rows.has(row) || hovered.rows.has(row));
  });
}

function shortened(name: string, room: number): string {
  const most = Math.floor(room / CHARACTER_WIDTH + 0.01);
  return name.length <= most ? name : `${name.slice(0, Math.max(0, most - 1))}…`;
}

/** Every name where there is room. Otherwise a few, evenly spaced, which still tell the blocks of a model apart. */
function placesNamed(first: number, total: number, cell: number, room: number): number[] {
  const step = cell >= NAME_PITCH - 2 ? 1 : Math.ceil((2.5 * NAME_PITCH) / cell);
  const places: number[] = [];
  for (let place = Math.ceil((first - 0.5) / step) * step; place < total; place += step) {
    if ((place + 0.5 - first) * cell > room) break;
    places.push(Math.abs(place));
  }
  return places;
}

function paintNames(context: CanvasRenderingContext2D, scene: PatternScene, palette: Palette): void {
  const { pattern, layout, selected, hovered } = scene;
  const { left, top, width, height, cell, boundsTop } = layout;
  const colourOf = (isLit: boolean) => (isLit ? palette.text : palette.textMuted);
  context.font = `11px ${FONTS.mono}`;
  context.textBaseline = 'middle';
  context.textAlign = 'right';
  context.fillStyle = palette.textMuted;
  ['lower', 'upper'].forEach((name, side) =>
    context.fillText(name, left - GUTTER, boundsTop + (side + 0.5) * BOUND_HEIGHT),
  );
  for (const line of placesNamed(layout.line, pattern.rows.length, cell.height, height)) {
    const row = pattern.rows[line];
    context.fillStyle = colourOf(selected.rows.has(row) || hovered.rows.has(row));
    const y = top + (line + 0.5 - layout.line) * cell.height;
    context.fillText(shortened(scene.rowName(row), left - GUTTER), left - GUTTER, y);
  }
  context.textAlign = 'left';
  context.rotate(-Math.PI / 2);
  for (const column of placesNamed(layout.column, pattern.variables.length, cell.width, width)) {
    context.fillStyle = colourOf(column === selected.column || column === hovered.column);
    context.fillText(
      shortened(scene.columnName(column), top - 5),
      5 - top,
      left + (column + 0.5 - layout.column) * cell.width,
    );
  }
}

const images = new WeakMap<HTMLCanvasElement, ImageData>();

/** @param scale pixels of the canvas for each unit of the layout */
export function paintPattern(
  canvas: HTMLCanvasElement,
  scale: number,
  scene: PatternScene,
  palette: Palette,
): void {
  const context = canvas.getContext('2d');
  if (!context || canvas.width === 0 || canvas.height === 0) return;
  let image = images.get(canvas);
  if (image?.width !== canvas.width || image.height !== canvas.height)
    images.set(canvas, (image = context.createImageData(canvas.width, canvas.height)));
  paintCells(new Pixels(image, scale), scene, palette);
  context.putImageData(image, 0, 0);
  context.setTransform(scale, 0, 0, scale, 0, 0);
  paintNames(context, scene, palette);
}
