import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Drawing, Polygon } from '../../../engine/drawing/drawing.ts';
import type { PackedMesh } from '../../../engine/drawing/packed.ts';
import type { Space } from '../../../engine/drawing/space.ts';
import type { Palette } from '../../ui/theme/palette.ts';
import type { Brush } from '../figure/paint.ts';
import styles from '../view/view.module.css';
import type { WebGlStatus } from './available.ts';
import { facetGeometry } from './facets.ts';
import { linesOf } from './lines.ts';
import { Painter } from './painter.ts';

export interface WebGlLayerProps {
  readonly space: Space;
  readonly drawing: Drawing;
  readonly overlay: readonly Polygon[];
  readonly tints: readonly Polygon[];
  readonly brush: Brush;
  /** Painting may stop and start again. */
  readonly onStatus: (status: WebGlStatus) => void;
}

/** Ending one WebGL context and starting the next blocks the page, so a painter outlives its view. */
const idlePainters: Painter[] = [];

function takePainter(): Painter | undefined {
  for (let idle = idlePainters.pop(); idle; idle = idlePainters.pop()) {
    if (!idle.isLost) return idle;
    idle.dispose();
  }
  try {
    return new Painter();
  } catch {
    return undefined;
  }
}

const isSame = (a: Polygon, b: Polygon) => a.corners === b.corners && a.role === b.role;

/** Built again only for other polygons, not for another list of the same ones: that would cost a frame. */
function useFacets(polygons: readonly Polygon[], palette: Palette, packed?: PackedMesh) {
  const [kept, keep] = useState(polygons);
  const changed =
    kept !== polygons &&
    (kept.length !== polygons.length || !kept.every((one, i) => isSame(one, polygons[i])));
  if (changed) keep(polygons);
  const current = changed ? polygons : kept;
  const geometry = useMemo(() => facetGeometry(current, palette, packed), [current, palette, packed]);
  useEffect(() => () => geometry.dispose(), [geometry]);
  return geometry;
}

/** The facets, edges and vertices of a shape, painted at most once a frame and only when something has changed. */
export default function WebGlLayer({ space, drawing, overlay, tints, brush, onStatus }: WebGlLayerProps) {
  const host = useRef<HTMLDivElement>(null);
  const painter = useRef<Painter>(undefined);
  const [restored, setRestored] = useState(0);

  useLayoutEffect(() => {
    const taken = (painter.current = takePainter());
    if (!taken) return onStatus('stopped');
    const life = new AbortController();
    taken.canvas.hidden = true;
    host.current?.append(taken.canvas);
    const stop = () => {
      taken.canvas.hidden = true;
      onStatus('stopped');
    };
    taken.canvas.addEventListener('webglcontextlost', stop, life);
    taken.canvas.addEventListener('webglcontextrestored', () => setRestored((count) => count + 1), life);
    return () => {
      life.abort();
      taken.canvas.remove();
      idlePainters.push(taken);
      onStatus('starting');
    };
  }, [onStatus]);

  const shape = useFacets(drawing.polygons, brush.palette, drawing.packed);
  const marks = useFacets(overlay, brush.palette);
  const glow = useFacets(tints, brush.palette);
  const lines = useMemo(() => linesOf(drawing), [drawing]);
  useEffect(() => () => lines.texture.dispose(), [lines]);
  const isOpen = useMemo(() => drawing.polygons.some(({ role, cut }) => cut && role === 'body'), [drawing]);

  useLayoutEffect(() => {
    const frame = requestAnimationFrame(() => {
      const { current } = painter;
      if (!current || current.isLost) return;
      try {
        current.paint({ shape, overlay: marks, tints: glow, lines, isOpen }, space, brush);
      } catch (error) {
        console.error(error);
        painter.current = undefined;
        current.canvas.hidden = true;
        return onStatus('stopped');
      }
      if (!current.canvas.hidden) return;
      // The canvas takes over from the SVG within one frame, so that nothing flickers.
      current.canvas.hidden = false;
      flushSync(() => onStatus('painting'));
    });
    return () => cancelAnimationFrame(frame);
  }, [shape, marks, glow, lines, isOpen, space, brush, restored, onStatus]);

  return <div ref={host} className={styles.sheet} />;
}
