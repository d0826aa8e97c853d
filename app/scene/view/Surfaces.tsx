import { createRoot, extend, type ReconcilerRoot, type RootStore } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { Mesh, OrthographicCamera, ShaderMaterial } from 'three';
import type { Polygon } from '../../../engine/drawing/drawing.ts';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import type { Palette } from '../../ui/theme/palette.ts';
import type { Projection } from '../camera.ts';
import { geometryOf, PASSES } from './surface-meshes.ts';
import { pixelsPerUnit } from '../../ui/use-size.ts';
import styles from './view.module.css';

// Fiber's own Canvas would register, and so bundle, every class of three.
extend({ Mesh });

/** Never disposed of: that would free their programs, and compiling those again stalls a frame. */
const MATERIALS = PASSES.map(({ material }) => new ShaderMaterial(material));

export interface SurfacesProps {
  readonly shape: readonly Polygon[];
  readonly overlay: readonly Polygon[];
  readonly view: Projection;
  readonly palette: Palette;
  /** Whether WebGL is painting. It may stop and start again. */
  readonly onPainting: (painting: boolean) => void;
}

interface Painter {
  readonly canvas: HTMLCanvasElement;
  readonly root: ReconcilerRoot<HTMLCanvasElement>;
  readonly store: RootStore;
  readonly camera: OrthographicCamera;
}

/** Ending one WebGL context and starting the next blocks the page, so a painter outlives its view. */
const idlePainters: Painter[] = [];

async function createPainter(): Promise<Painter> {
  const canvas = document.createElement('canvas');
  const root = createRoot(canvas);
  const camera = Object.assign(new OrthographicCamera(), { manual: true });
  // The vector lines cover every polygon's rim, so smoothing it would be work that nobody sees.
  await root.configure({
    camera,
    frameloop: 'demand',
    gl: { antialias: false, powerPreference: 'low-power' },
  });
  return { canvas, root, store: root.render(null), camera };
}

/** Paints on a canvas inside `host`, until the signal ends it. */
async function startPainter(host: Element, signal: AbortSignal, onPainting: SurfacesProps['onPainting']) {
  const painter = idlePainters.pop() ?? (await createPainter());
  const { canvas, root, store } = painter;
  const retire = () => {
    canvas.remove();
    if (store.getState().gl.getContext().isContextLost()) return root.unmount();
    root.render(null);
    idlePainters.push(painter);
  };
  if (signal.aborted) {
    retire();
    return undefined;
  }
  host.append(canvas);
  signal.addEventListener('abort', retire);
  signal.addEventListener('abort', () => onPainting(false));
  const resume = () => {
    store.getState().invalidate();
    onPainting(true);
  };
  canvas.addEventListener('webglcontextlost', () => onPainting(false), { signal });
  canvas.addEventListener('webglcontextrestored', resume, { signal });
  if (!store.getState().gl.getContext().isContextLost()) resume();
  return painter;
}

function aim({ camera, store }: Painter, { width, height, scale, target, toward, up }: Projection): void {
  const [across, upwards] = [width / 2 / scale, height / 2 / scale];
  const depth = 40 + 4 * (across + Math.hypot(...target));
  camera.position.set(...vec.addScaled(target, toward, depth));
  camera.up.set(...up);
  camera.lookAt(...target);
  Object.assign(camera, {
    left: -across,
    right: across,
    top: upwards,
    bottom: -upwards,
    near: 0,
    far: 2 * depth,
  });
  camera.updateProjectionMatrix();
  const { size, setSize, invalidate } = store.getState();
  const [wide, high] = [width, height].map((length) => Math.round(length * pixelsPerUnit()));
  if (size.width !== wide || size.height !== high) setSize(wide, high);
  invalidate();
}

function useGeometry(polygons: readonly Polygon[], palette: Palette) {
  const geometry = useMemo(() => geometryOf(polygons, palette), [polygons, palette]);
  useEffect(() => () => geometry.dispose(), [geometry]);
  return geometry;
}

/**
 * The geometries belong to the painter's own tree, which commits later than the page's. Disposed of any sooner,
 * one could be drawn again, and its new buffers would never be freed.
 */
function Passes({ shape, overlay, palette }: Pick<SurfacesProps, 'shape' | 'overlay' | 'palette'>) {
  const geometries = { shape: useGeometry(shape, palette), overlay: useGeometry(overlay, palette) };
  return PASSES.map(({ of }, order) => (
    <mesh
      key={order}
      renderOrder={order}
      geometry={geometries[of]}
      material={MATERIALS[order]}
      frustumCulled={false}
    />
  ));
}

/** The lit, translucent polygons of a 3D view: four draw calls, made only when something has changed. */
export default function Surfaces({ shape, overlay, view, palette, onPainting }: SurfacesProps) {
  const host = useRef<HTMLDivElement>(null);
  const [painter, setPainter] = useState<Painter>();

  useEffect(() => {
    const life = new AbortController();
    // If WebGL refuses to start, the view goes on painting the polygons itself.
    if (host.current)
      startPainter(host.current, life.signal, onPainting).then(setPainter, () => life.abort());
    return () => life.abort();
  }, [onPainting]);

  useLayoutEffect(() => painter && aim(painter, view), [painter, view]);

  useLayoutEffect(() => {
    painter?.root.render(<Passes {...{ shape, overlay, palette }} />);
  }, [painter, shape, overlay, palette]);

  return <div ref={host} className={styles.sheet} />;
}
