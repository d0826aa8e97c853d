import { latexText } from '../../../engine/formats/write/latex-text.ts';
import { capitalize } from '../../../engine/formats/words.ts';
import type { Camera } from '../../core/camera.ts';
import { PALETTES } from '../../ui/theme/palette.ts';
import type { Size } from '../../ui/use-size.ts';
import type { Pixel } from '../camera.ts';
import { composeFigure, viewOf, type Scene } from '../figure/compose.ts';
import { rounded, TEXT_STYLES, type PaintedPaths, type PlacedText } from '../figure/figure.ts';
import { channels } from '../figure/styles.ts';
import { clipToView } from './clip.ts';
import { Coordinates } from './tikz-coordinates.ts';

/** Drawings are for paper, and are always light. */
export const PAPER = { ...PALETTES.light, canvas: PALETTES.light.surface };

/** The most that the picture takes on the page, in points: it fits the text of an article. */
const ARTICLE: Size = { width: 340, height: 540 };

/** pdflatex has a fixed memory, which a solid of some 6,000 facets fills. */
const MANY_PATHS = 10_000;
const MEMORY_ADVICE = '% If pdflatex runs out of memory on this many paths, compile with lualatex.';

const NO_PERSPECTIVE = '% In parallel projection, as the coordinates of TikZ have no perspective.';

/** Keeps a label legible over edges and facets. */
const BACKING = [
  'fill=white',
  'fill opacity=0.7',
  'text opacity=1',
  'inner sep=0.6pt',
  'rounded corners=1pt',
];

/** A label's minus signs and relations are set as mathematics. */
export function texText(text: string): string {
  return latexText(text.replaceAll('-', '−').replaceAll('<=', '≤').replaceAll('>=', '≥'));
}

/** The named colours and styles of one or more pictures. */
export class TikzStyles {
  readonly #colours = new Map<string, string>();
  readonly #styles = new Map<string, readonly string[]>();

  colour(hex: string): string {
    const [token] = Object.entries(PAPER).find(([, value]) => value === hex) ?? [];
    if (token === undefined) {
      const [red, green, blue] = channels(hex);
      return `{rgb,255:red,${red};green,${green};blue,${blue}}`;
    }
    this.#colours.set(`facetry${capitalize(token)}`, hex);
    return `facetry${capitalize(token)}`;
  }

  /** The first use of a name defines its style. A later one adds what differs, or has a numbered style of its own. */
  use(stem: string, options: readonly string[]): string {
    const keys = (list: readonly string[]) => list.map((option) => option.split('=')[0]).join();
    for (let number = 1; ; number++) {
      const name = number === 1 ? stem : `${stem} ${number}`;
      const style = this.#styles.get(name) ?? options;
      if (keys(style) !== keys(options)) continue;
      this.#styles.set(name, style);
      return [name, ...options.filter((option) => !style.includes(option))].join(', ');
    }
  }

  get definitions(): string[] {
    return [
      ...[...this.#colours].map(
        ([name, hex]) => `\\definecolor{${name}}{HTML}{${hex.slice(1).toUpperCase()}}`,
      ),
      '\\tikzset{',
      ...[...this.#styles].map(([name, options]) => `  ${name}/.style={${options.join(', ')}},`),
      '}',
    ];
  }
}

/** @param points how many make a pixel */
export function shapeStyle(styles: TikzStyles, shape: Omit<PaintedPaths, 'paths'>, points: number): string {
  const { name, fill, stroke, width = 1, dash, opacity, radius } = shape;
  const length = (pixels: number) => `${rounded(pixels * points)}pt`;
  const options = [
    fill ? `fill=${styles.colour(fill)}` : [],
    stroke ? [`draw=${styles.colour(stroke)}`, `line width=${length(width)}`] : [],
    dash
      ? `dash pattern=${dash.map((part, i) => `${i % 2 === 0 ? 'on' : 'off'} ${length(part)}`).join(' ')}`
      : [],
    opacity ? `opacity=${rounded(opacity)}` : [],
    radius ? `radius=${length(radius)}` : [],
  ];
  return styles.use(`${name} ${radius ? 'dot' : fill ? 'area' : 'line'}`, options.flat());
}

function textStyle(styles: TikzStyles, { kind, colour }: PlacedText, points: number): string {
  const { size, italic } = TEXT_STYLES[kind];
  const font = `\\fontsize{${Math.max(5, Math.round(size * points * 1.1))}}{0}\\selectfont${italic ? '\\itshape' : ''}`;
  const backing = kind === 'note' || kind === 'strong' ? BACKING : [];
  return styles.use(`${kind} label`, [...backing, `text=${styles.colour(colour)}`, `font=${font}`]);
}

/**
 * The lines of a `tikzpicture` that fits in `room`, in points. TeX refuses a length above 16,383 points even where it
 * would be clipped away, so the figure is cut to the view first.
 */
export function tikzPicture(
  seen: Scene,
  camera: Camera,
  size: Size,
  room: Size,
  styles: TikzStyles,
): string[] {
  const scene = { ...seen, perspective: false };
  const { width, height, shapes, texts } = clipToView(composeFigure(scene, camera, size, PAPER));
  const points = Math.min(room.width / width, room.height / height);
  const coordinates = new Coordinates(scene, viewOf(scene, camera, size), points);
  const at = (pixel: Pixel) => coordinates.at(pixel);
  const drawn = shapes.flatMap((shape) => {
    const end = shape.radius ? ' circle[]' : shape.fill ? ' -- cycle' : '';
    const paths = shape.paths.map((path) => path.map(at).join(' -- ') + end);
    const opening = `\\path[${shapeStyle(styles, shape, points)}]`;
    return (paths.length === 1 ? `${opening} ${paths[0]};` : `${[opening, ...paths].join('\n  ')};`).split(
      '\n',
    );
  });
  const labels = texts.map((label) => {
    const place =
      label.kind === 'tick' || label.kind === 'axis' ? at(label.at) : coordinates.beside(label.at);
    return `\\node[${textStyle(styles, label, points)}] at ${place} {${texText(label.text)}};`;
  });
  const { remark } = coordinates;
  const body = [
    ...(seen.perspective && scene.space.frame.axes.length === 3 ? [NO_PERSPECTIVE] : []),
    ...(remark ? [`% ${latexText(remark).replaceAll('\\textasciicircum{}', '^')}`] : []),
    `\\clip ${at([0, height])} rectangle ${at([width, 0])};`,
    ...coordinates.definitions,
    ...drawn,
    ...labels,
  ];
  return [
    `\\begin{tikzpicture}[${coordinates.unitVectors}, line cap=round, line join=round]`,
    ...body.map((line) => `  ${line}`),
    '\\end{tikzpicture}',
  ];
}

/** A document that compiles as it is, and whose body can be pasted into any other that loads tikz. */
export function writeTikz(scene: Scene, camera: Camera, size: Size, title: string): string {
  const styles = new TikzStyles();
  const picture = tikzPicture(scene, camera, size, ARTICLE, styles);
  return [
    `% ${texText(title)}`,
    ...(picture.length > MANY_PATHS ? [MEMORY_ADVICE] : []),
    '\\documentclass{article}',
    '\\usepackage{tikz}',
    '\\pagestyle{empty}',
    '\\begin{document}',
    ...styles.definitions,
    '\\noindent',
    ...picture,
    '\\end{document}\n',
  ].join('\n');
}
