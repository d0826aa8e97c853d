import { mergeDrawings } from '../../../../../engine/drawing/drawing.ts';
import type { Camera } from '../../../../core/camera.ts';
import { PAPER, shapeStyle, tikzPicture, type TikzStyles } from '../../../../scene/export/tikz.ts';
import { Batches, rounded } from '../../../../scene/figure/figure.ts';
import { addGlyph } from '../../../../scene/figure/glyphs.ts';
import { STYLES } from '../../../../scene/figure/styles.ts';
import type { Size } from '../../../../ui/use-size.ts';
import type { Key, StepPicture } from '../step.ts';
import type { Prose } from './notation.ts';

/** Points to a pixel: labels come out at about 7 points. */
const SCALE = 0.56;
/** A figure of more lines takes pdflatex seconds, and shows nothing at this size. */
const MAX_LINES = 2500;

function swatch({ role, shape }: Key, styles: TikzStyles): string {
  const { colour, fill = colour, glyph, radius, width, dash } = STYLES[role];
  const batches = new Batches();
  const name = `${role} key`;
  if (shape === 'dot')
    addGlyph(batches, name, glyph, [0, 0], {
      colour: PAPER[colour],
      background: PAPER.canvas,
      radius: Math.min(radius, 5),
    });
  else if (shape === 'line')
    batches.add(name, { stroke: PAPER[colour], width, dash }, [
      [-9, 0],
      [9, 0],
    ]);
  else
    batches.add(name, { fill: PAPER[fill], stroke: PAPER[colour], opacity: 0.5 }, [
      [-7, -5],
      [-4, 5],
      [7, 5],
      [4, -5],
    ]);
  const paths = batches.shapes.map((painted) => {
    const end = painted.radius ? ' circle[]' : painted.fill ? ' -- cycle' : '';
    const outlines = painted.paths.map(
      (path) => path.map((at) => `(${at.map(rounded).join()})`).join(' -- ') + end,
    );
    return `\\path[${shapeStyle(styles, painted, SCALE)}] ${outlines.join(' ')};`;
  });
  return `\\tikz[x=${SCALE}pt, y=${SCALE}pt, baseline=-0.6ex]{${paths.join(' ')}}`;
}

interface FigureOptions {
  readonly camera: Camera;
  /** In points. */
  readonly room: Size;
  readonly styles: TikzStyles;
  readonly prose: Prose;
}

/** A step's picture over its legend and caption. Undefined if it has too many pieces. */
export function figureLines(
  picture: StepPicture,
  { camera, room, styles, prose }: FigureOptions,
): string[] | undefined {
  const { scene, tints, legend, caption } = picture;
  const size = { width: room.width / SCALE, height: room.height / SCALE };
  const lines = tikzPicture(
    { ...scene, overlay: mergeDrawings([scene.overlay, tints]) },
    camera,
    size,
    room,
    styles,
  );
  if (lines.length > MAX_LINES) return undefined;
  const keys = legend.map((key) => `\\mbox{${swatch(key, styles)} ${prose(key.text)}}`);
  return [
    '\\fit{\\textheight}{%',
    ...lines,
    '}\\par\\scriptsize',
    keys.join('\\quad\n'),
    `\\par ${prose(caption)}`,
  ];
}
