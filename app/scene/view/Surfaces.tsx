import { createRoot, extend, type ReconcilerRoot, type RootStore } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { Mesh, OrthographicCamera, ShaderMaterial } from 'three';
import type { Polygon } from '../../../engine/geometry/drawing.ts';
import { along } from '../../../engine/geometry/positions.ts';
import type { Palette } from '../../theme/palette.ts';
import type { Projection } from '../camera.ts';
import { geometryOf, PASSES } from './surface-meshes.ts';
import { pixelsPerUnit } from './use-size.ts';
import styles from './view.module.css';

// Fiber's own Canvas would register, and so bundle, every class of three.
extend({ Mesh, ShaderMaterial });

export interface SurfacesProps {
  readonly shape: readonly Polygon[];
  readonly overlay: readonly Polygon[];
  readonly view: Projection;
  readonly palette: Palette;
  /** Whether WebGL is painting. It may stop and start again. */
  readonly onPainting: (painting: boolean) => void;
}

interface Painter {
  readonly root: ReconcilerRoot<HTMLCanvasElement>;
  readonly store: RootStore;
  readonly camera: OrthographicCamera;
}

/** Paints on a canvas of its own inside `host`, until the signal ends it. */
async function startPainter(host: Element, signal: AbortSignal, onPainting: SurfacesProps['onPainting']) {
  const canvas = host.appendChild(document.createElement('canvas'));
  const root = createRoot(canvas);
  const camera = Object.assign(new OrthographicCamera(), { manual: true });
  signal.addEventListener('abort', () => {
    root.unmount();
    canvas.remove();
    onPainting(false);
  });
  // The vector lines cover every polygon's rim, so smoothing it would be work that nobody sees.
  await root.configure({
    camera,
    frameloop: 'demand',
    gl: { antialias: false, powerPreference: 'low-power' },
  });
  if (signal.aborted) return undefined;
  const store = root.render(null);
  const resume = () => {
    store.getState().invalidate();
    onPainting(true);
  };
  canvas.addEventListener('webglcontextlost', () => onPainting(false), { signal });
  canvas.addEventListener('webglcontextrestored', resume, { signal });
  resume();
  return { root, store, camera };
}

function aim({ camera, store }: Painter, { width, height, scale, target, toward, up }: Projection): void {
  const [across, upwards] = [width / 2 / scale, height / 2 / scale];
  const depth = 40 + 4 * (across + Math.hypot(...target));
  camera.position.set(...along(target, toward, depth));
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

/** The lit, translucent polygons of a 3D view: four draw calls, made only when something has changed. */
export default function Surfaces({ shape, overlay, view, palette, onPainting }: SurfacesProps) {
  const host = useRef<HTMLDivElement>(null);
  const [painter, setPainter] = useState<Painter>();
  const [shapeGeometry, overlayGeometry] = [useGeometry(shape, palette), useGeometry(overlay, palette)];

  useEffect(() => {
    const life = new AbortController();
    // If WebGL refuses to start, the view goes on painting the polygons itself.
    if (host.current)
      startPainter(host.current, life.signal, onPainting).then(setPainter, () => life.abort());
    return () => life.abort();
  }, [onPainting]);

  useLayoutEffect(() => painter && aim(painter, view), [painter, view]);

  useLayoutEffect(() => {
    painter?.root.render(
      PASSES.map(({ of, material }, order) => (
        <mesh
          key={order}
          renderOrder={order}
          geometry={of === 'shape' ? shapeGeometry : overlayGeometry}
          frustumCulled={false}
        >
          <shaderMaterial args={[material]} />
        </mesh>
      )),
    );
  }, [painter, shapeGeometry, overlayGeometry]);

  return <div ref={host} className={styles.sheet} />;
}
