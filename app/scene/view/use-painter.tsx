import { lazy, useEffect, useMemo, useState } from 'react';
import { positionsOf, type Drawing } from '../../../engine/drawing/drawing.ts';
import { countPieces, unpack } from '../../../engine/drawing/packed.ts';
import { boundsOf } from '../../../engine/drawing/positions.ts';
import type { Projection } from '../camera.ts';
import { ornamentsOf } from '../figure/plain.ts';
import { hasWebGl, type WebGlStatus } from '../webgl/available.ts';
import type { WebGlLayerProps } from '../webgl/WebGlLayer.tsx';

function Unloaded({ onStatus }: WebGlLayerProps) {
  useEffect(() => onStatus('stopped'), [onStatus]);
  return <></>;
}

/** three loads after the first picture, which SVG paints. */
export const WebGlLayer = lazy(() => import('../webgl/WebGlLayer.tsx').catch(() => ({ default: Unloaded })));

/** Vertices and facets together. More would take SVG seconds for each frame. */
export const MAX_SVG_FACES = 15_000;
/** Single precision places a point to a quarter of a pixel only if it is within this many pixels of the centre. */
const SINGLE_PRECISION_REACH = 2 ** 21;

/** Who paints the shape. `none`: it is too large for SVG, and WebGL has not begun or cannot. */
export type PainterName = 'webgl' | 'svg' | 'none';

export function usePainter(drawing: Drawing, view: Projection) {
  const [reported, onStatus] = useState<WebGlStatus>('starting');
  const reach = useMemo(() => {
    const { low, high } = boundsOf(positionsOf(drawing));
    return Math.max(...[...low, ...high].map(Math.abs));
  }, [drawing]);
  const suits = view.dimension > 1 && (!!drawing.packed || reach * view.scale < SINGLE_PRECISION_REACH);
  const wanted = suits && hasWebGl();
  const status = wanted ? reported : 'stopped';
  const fitsSvg = countPieces(drawing, 'dots') + countPieces(drawing, 'polygons') <= MAX_SVG_FACES;
  // A large shape is not worth painting as SVG for the moment that WebGL takes to start.
  const bySvg = !drawing.packed || (fitsSvg && status === 'stopped');
  const name: PainterName = status === 'painting' ? 'webgl' : bySvg ? 'svg' : 'none';
  const vectors = useMemo(() => (name === 'svg' ? unpack(drawing) : ornamentsOf(drawing)), [name, drawing]);
  return {
    name,
    wanted,
    onStatus,
    /** What is left for SVG. */
    vectors,
    /** WebGL would suit this picture, but cannot be had. */
    lacksWebGl: suits && status === 'stopped',
  };
}

export type PainterState = ReturnType<typeof usePainter>;
