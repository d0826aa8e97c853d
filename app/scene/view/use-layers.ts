import { useMemo } from 'react';
import type { Drawing } from '../../../engine/drawing/drawing.ts';
import type { Palette } from '../../ui/theme/palette.ts';
import type { Projection } from '../camera.ts';
import { paintAxes } from '../figure/axes.ts';
import { textsOf, type Scene } from '../figure/compose.ts';
import { brushFor, paintFills, paintLines } from '../figure/paint.ts';

/** The layers of `composeFigure`, each painted again only when what it shows has changed. */
export function useLayers(
  scene: Scene,
  highlight: Drawing,
  view: Projection,
  palette: Palette,
  withFills: boolean,
) {
  const { space, drawing, overlay, axisNames } = scene;
  const brush = useMemo(() => brushFor(drawing, space, view, palette), [drawing, space, view, palette]);
  const axes = useMemo(
    () => axisNames && paintAxes(space, axisNames, view, palette),
    [space, axisNames, view, palette],
  );
  const fills = useMemo(
    () => (withFills ? paintFills([...drawing.polygons, ...overlay.polygons], brush) : []),
    [withFills, drawing, overlay, brush],
  );
  const shape = useMemo(() => paintLines(drawing, brush), [drawing, brush]);
  const marks = useMemo(() => paintLines(overlay, brush), [overlay, brush]);
  const glow = useMemo(() => paintFills(highlight.polygons, brush), [highlight, brush]);
  const lit = useMemo(() => paintLines(highlight, brush), [highlight, brush]);
  const texts = useMemo(() => textsOf([axes, marks, lit, shape], view), [axes, marks, lit, shape, view]);
  return { brush, axes, fills, shape, marks, glow, lit, texts };
}
