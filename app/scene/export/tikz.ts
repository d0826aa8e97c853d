import { latexText } from '../../../engine/formats/write/latex-text.ts';
import type { Pixel } from '../camera.ts';
import { rounded, TEXT_STYLES, type Figure, type PaintedPaths } from '../figure/figure.ts';
import { clipToView } from './clip.ts';

/** The most that the picture takes on the page, in points: it fits the text of an article. */
const WIDTH = 340;
const HEIGHT = 540;

/** pdflatex has a fixed memory, which a solid of some 6,000 facets fills. */
const MANY_PATHS = 10_000;
const MEMORY_ADVICE = '% If pdflatex runs out of memory on this many paths, compile with lualatex.';

/** Keeps a label legible over edges and facets. */
const BACKING = 'fill=white, fill opacity=0.7, text opacity=1, inner sep=0.6pt, rounded corners=1pt, ';

/** A label's minus signs and relations are set as mathematics. */
export function texText(text: string): string {
  return latexText(text.replaceAll('-', '−').replaceAll('<=', '≤').replaceAll('>=', '≥'));
}

/**
 * A document that compiles as it is, and whose picture can be pasted into any other that loads tikz. TeX refuses a
 * length above 16,383 points even where it would be clipped away, so the figure is cut to the view first.
 */
export function writeTikz(figure: Figure, title: string): string {
  const { width, height, shapes, texts } = clipToView(figure);
  const unit = Math.min(WIDTH / width, HEIGHT / height);
  const colours = new Map<string, string>();
  const colour = (hex: string) => {
    if (!colours.has(hex)) colours.set(hex, `facetry${colours.size}`);
    return colours.get(hex);
  };
  const point = ([x, y]: Pixel) => `(${rounded(x)},${rounded(height - y)})`;
  const length = (pixels: number) => `${rounded(pixels * unit)}pt`;
  const paint = ({ fill, stroke, width = 1, dash, opacity }: PaintedPaths) =>
    [
      fill && `fill=${colour(fill)}`,
      stroke && `draw=${colour(stroke)}, line width=${length(width)}`,
      dash &&
        `dash pattern=${dash.map((part, i) => `${i % 2 === 0 ? 'on' : 'off'} ${length(part)}`).join(' ')}`,
      opacity && `opacity=${rounded(opacity)}`,
    ]
      .filter(Boolean)
      .join(', ');

  const drawn = shapes.map((shape) => {
    const end = shape.radius ? ` circle[radius=${rounded(shape.radius)}]` : shape.fill ? ' -- cycle' : '';
    const paths = shape.paths.map((path) => `\n    ${path.map(point).join(' -- ')}${end}`);
    return `  \\path[${paint(shape)}] % ${shape.name}${paths.join('')};`;
  });
  const labels = texts.map(({ text, at, colour: hex, kind }) => {
    const { size, italic } = TEXT_STYLES[kind];
    const font = `\\fontsize{${Math.max(5, Math.round(size * unit * 1.1))}}{0}\\selectfont${italic ? '\\itshape' : ''}`;
    return `  \\node[${kind === 'note' || kind === 'strong' ? BACKING : ''}text=${colour(hex)}, font=${font}] at ${point(at)} {${texText(text)}};`;
  });
  return [
    `% ${texText(title)}`,
    ...(shapes.flatMap(({ paths }) => paths).length > MANY_PATHS ? [MEMORY_ADVICE] : []),
    '\\documentclass{article}',
    '\\usepackage{tikz}',
    '\\pagestyle{empty}',
    '\\begin{document}',
    '\\noindent',
    `\\begin{tikzpicture}[x=${unit.toFixed(4)}pt, y=${unit.toFixed(4)}pt, line cap=round, line join=round]`,
    ...[...colours].map(([hex, name]) => `  \\definecolor{${name}}{HTML}{${hex.slice(1).toUpperCase()}}`),
    `  \\clip (0,0) rectangle ${point([width, 0])};`,
    ...drawn,
    ...labels,
    '\\end{tikzpicture}',
    '\\end{document}\n',
  ].join('\n');
}
