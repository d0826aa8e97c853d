import type { Pixel } from '../camera.ts';
import { rounded, TEXT_STYLES, type Figure, type Shape } from '../figure/figure.ts';

/** Of the picture on the page, in points: it fits the text of an article. */
const WIDTH = 340;

/** Keeps a label legible over edges and facets. */
const BACKING = 'fill=white, fill opacity=0.7, text opacity=1, inner sep=0.6pt, rounded corners=1pt, ';

const SIGNS: Partial<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<=': '$\\le$',
  '>=': '$\\ge$',
  '<': '$<$',
  '>': '$>$',
  '|': '$|$',
  '-': '$-$',
  '−': '$-$',
  '≈': '$\\approx$',
  '…': '\\dots{}',
  '"': "''",
  '`': "'",
};
const GREEK = {
  α: 'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi . pi rho varsigma sigma tau upsilon phi chi psi omega',
  Α: '. . Gamma Delta . . . Theta . . Lambda . . Xi . Pi . . Sigma . Upsilon Phi . Psi Omega',
};
const ACCENTS: Partial<Record<string, string>> = {
  '\u0300': '`',
  '\u0301': "'",
  '\u0302': '^',
  '\u0303': '~',
  '\u0308': '"',
  '\u030a': 'r',
  '\u0327': 'c',
};

function texOf(sign: string): string {
  const code = sign.codePointAt(0) ?? 0;
  if ('#$%&_{}'.includes(sign)) return `\\${sign}`;
  const greek = Object.entries(GREEK).map(([first, names]) => names.split(' ')[code - first.charCodeAt(0)]);
  const name = greek.find((found) => found && found !== '.');
  if (name) return `$\\${name}$`;
  if (sign >= '₀' && sign <= '₉') return `$_${code - 0x2080}$`;
  const [letter, accent, more] = sign.normalize('NFD');
  if (/[a-z]/i.test(letter) && ACCENTS[accent] && !more) return `\\${ACCENTS[accent]}{${letter}}`;
  return `[U+${code.toString(16).toUpperCase().padStart(4, '0')}]`;
}

/** ASCII that pdflatex prints as the given text. A character that it has no glyph for shows as its number. */
export function texText(text: string): string {
  return text.replace(/[<>]=|[^A-Za-z0-9 .,:;=+*/()[\]'?!@]/gu, (sign) => SIGNS[sign] ?? texOf(sign));
}

/** A document that compiles as it is, and whose picture can be pasted into any other that loads tikz. */
export function writeTikz({ width, height, shapes, texts }: Figure, title: string): string {
  const unit = WIDTH / width;
  const colours = new Map<string, string>();
  const colour = (hex: string) => {
    if (!colours.has(hex)) colours.set(hex, `facetry${colours.size}`);
    return colours.get(hex);
  };
  const point = ([x, y]: Pixel) => `(${rounded(x)},${rounded(height - y)})`;
  const length = (pixels: number) => `${rounded(pixels * unit)}pt`;
  const paint = ({ fill, stroke, width = 1, dash, opacity }: Shape) =>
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
