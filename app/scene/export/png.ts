import { FONTS } from '../../ui/theme/palette.ts';
import { pathData, TEXT_STYLES, type Figure } from '../figure/figure.ts';

const PIXELS_PER_UNIT = 3;

/** Painted afresh, not copied from the screen, so that it has the labels and suits print. */
export async function writePng({ width, height, background, shapes, texts }: Figure): Promise<Blob> {
  const canvas = new OffscreenCanvas(
    Math.round(width * PIXELS_PER_UNIT),
    Math.round(height * PIXELS_PER_UNIT),
  );
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser gave no canvas to paint on.');
  context.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
  Object.assign(context, { fillStyle: background, lineCap: 'round', lineJoin: 'round' });
  context.fillRect(0, 0, width, height);
  for (const shape of shapes) {
    const { fill, stroke, width: lineWidth = 1, dash = [], opacity = 1 } = shape;
    const path = new Path2D(pathData(shape));
    Object.assign(context, {
      fillStyle: fill ?? background,
      strokeStyle: stroke ?? background,
      lineWidth,
      globalAlpha: opacity,
    });
    context.setLineDash([...dash]);
    if (fill) context.fill(path);
    if (stroke) context.stroke(path);
  }
  context.setLineDash([]);
  Object.assign(context, {
    strokeStyle: background,
    lineWidth: 3,
    globalAlpha: 1,
    textAlign: 'center',
    textBaseline: 'middle',
  });
  for (const { text, at, colour, kind } of texts) {
    const { size, weight, italic } = TEXT_STYLES[kind];
    Object.assign(context, {
      fillStyle: colour,
      font: `${italic ? 'italic ' : ''}${weight} ${size}px ${FONTS.sans}`,
    });
    context.strokeText(text, ...at);
    context.fillText(text, ...at);
  }
  return canvas.convertToBlob({ type: 'image/png' });
}
