import { Canvas, type RootState } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { OrthographicCamera, Vector3 } from 'three';
import type { Polygon } from '../../../engine/geometry/drawing.ts';
import { along } from '../../../engine/geometry/positions.ts';
import type { Palette } from '../../theme/palette.ts';
import type { Projection } from '../camera.ts';
import { geometryOf, PASSES } from './surface-meshes.ts';

export interface SurfacesProps {
  readonly shape: readonly Polygon[];
  readonly overlay: readonly Polygon[];
  readonly view: Projection;
  readonly palette: Palette;
  /** Whether WebGL is painting. It may stop and start again. */
  readonly onPainting: (painting: boolean) => void;
}

function useGeometry(polygons: readonly Polygon[], palette: Palette) {
  const geometry = useMemo(() => geometryOf(polygons, palette), [polygons, palette]);
  useEffect(() => () => geometry.dispose(), [geometry]);
  return geometry;
}

function aim(camera: OrthographicCamera, { width, height, scale, target, toward, up }: Projection): void {
  const [across, upwards] = [width / 2 / scale, height / 2 / scale];
  const depth = 40 + 4 * (across + Math.hypot(...target));
  camera.position.set(...along(target, toward, depth));
  camera.up.set(...up);
  camera.lookAt(new Vector3(...target));
  Object.assign(camera, {
    left: -across,
    right: across,
    top: upwards,
    bottom: -upwards,
    near: 0,
    far: 2 * depth,
  });
  camera.updateProjectionMatrix();
}

/** The lit, translucent polygons of a 3D view: four draw calls, made only when something has changed. */
export default function Surfaces({ shape, overlay, view, palette, onPainting }: SurfacesProps) {
  const [camera] = useState(() => Object.assign(new OrthographicCamera(), { manual: true }));
  const [root, setRoot] = useState<RootState>();
  const geometries = { shape: useGeometry(shape, palette), overlay: useGeometry(overlay, palette) };

  useLayoutEffect(() => {
    aim(camera, view);
    root?.invalidate();
  }, [camera, root, view]);

  useEffect(() => {
    if (!root) return;
    const listening = new AbortController();
    const canvas = root.gl.domElement;
    const resume = () => {
      root.invalidate();
      onPainting(true);
    };
    canvas.addEventListener('webglcontextlost', () => onPainting(false), listening);
    canvas.addEventListener('webglcontextrestored', resume, listening);
    resume();
    return () => {
      listening.abort();
      onPainting(false);
    };
  }, [root, onPainting]);

  return (
    <Canvas
      frameloop="demand"
      camera={camera}
      gl={{ antialias: false, powerPreference: 'low-power' }}
      resize={{ scroll: false, debounce: 0 }}
      style={{ position: 'absolute', inset: 0, pointerEvents: 'none' }}
      onCreated={setRoot}
    >
      {PASSES.map((pass, order) => (
        <mesh key={order} renderOrder={order} geometry={geometries[pass.of]} frustumCulled={false}>
          <shaderMaterial args={[pass.material]} />
        </mesh>
      ))}
    </Canvas>
  );
}
