import { useMemo } from 'react';
import type { Drawing } from '../../../engine/drawing/drawing.ts';
import type { Palette } from '../../ui/theme/palette.ts';
import type { Projection } from '../camera.ts';
import { paintAxes } from '../figure/axes.ts';
import { textsOf, type Scene } from '../figure/compose.ts';
import { brushFor, paintFills, paintLines } from '../figure/paint.ts';
import type { PainterState } from './use-painter.tsx';

/** What WebGL leaves of the layers of `composeFigure`, each painted again only when what it shows has changed. */
export function useLayers(
  scene: Scene,
  highlight: Drawing,
  view: Projection,
  palette: Palette,
  { name, vectors }: PainterState,
) {
  const { space, drawing, overlay, axisNames } = scene;
  const bySvg = name === 'svg';
  const brush = useMemo(() => brushFor(drawing, space, view, palette), [drawing, space, view, palette]);
  const axes = useMemo(
    () => axisNames && paintAxes(space, axisNames, view, palette),
    [space, axisNames, view, palette],
  );
  // In the plane no overlay passes through the shape, and SVG smooths those that have no rim.
  const fills = useMemo(() => {
    if (bySvg) return paintFills([...vectors.polygons, ...overlay.polygons], brush);
    return brush.view.dimension < 3 ? paintFills(overlay.polygons, brush) : [];
  }, [bySvg, vectors, overlay, brush]);
  const shape = useMemo(() => paintLines(vectors, brush, bySvg), [vectors, brush, bySvg]);
  const marks = useMemo(() => paintLines(overlay, brush), [overlay, brush]);
  const glow = useMemo(() => (bySvg ? paintFills(highlight.polygons, brush) : []), [bySvg, highlight, brush]);
  const lit = useMemo(() => paintLines(highlight, brush), [highlight, brush]);
  const texts = useMemo(() => textsOf([axes, marks, lit, shape], view), [axes, marks, lit, shape, view]);
  return { brush, axes, fills, shape, marks, glow, lit, texts };
}
