import {
  BackSide,
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  FrontSide,
  type ShaderMaterialParameters,
} from 'three';
import type { Polygon } from '../../../engine/drawing/drawing.ts';
import type { Position } from '../../../engine/drawing/positions.ts';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import type { Palette } from '../../ui/theme/palette.ts';
import { channels, LIGHT, opacitiesOf, STYLES } from '../figure/styles.ts';

/** Over this distance in the frame, a facet fades out towards the box that cuts it. */
const FADE = 0.85;
const WALLS = [0, 1, 2, 3, 4, 5];

/** The distance to each cut side, in units of `FADE`. It is linear across the polygon, so it interpolates. */
function gapsToCuts({ corners, normal, cutSides = [], cut, role }: Polygon, at: Position): number[] {
  return WALLS.map((wall) => {
    if (wall >= cutSides.length || cut || !STYLES[role].fill) return 1;
    const [from, to] = [0, 1].map((next) => corners[(cutSides[wall] + next) % corners.length]);
    return vec.dot(vec.subtract(at, from), vec.normalize(vec.cross(normal, vec.subtract(to, from)))) / FADE;
  });
}

/** All the polygons as one batch of triangle fans. */
export function geometryOf(polygons: readonly Polygon[], palette: Palette): BufferGeometry {
  const columns: Record<string, number[]> = {
    position: [],
    normal: [],
    tint: [],
    finish: [],
    cutA: [],
    cutB: [],
  };
  const triangles: number[] = [];
  for (const polygon of polygons) {
    const { fill, colour } = STYLES[polygon.role];
    const tint = channels(palette[fill ?? colour]).map((value) => value / 255);
    const first = columns.position.length / 3;
    polygon.corners.forEach((corner, i) => {
      columns.position.push(...corner);
      columns.normal.push(...polygon.normal);
      columns.tint.push(...tint);
      columns.finish.push(...opacitiesOf(polygon), fill ? 1 : 0);
      const gaps = gapsToCuts(polygon, corner);
      columns.cutA.push(...gaps.slice(0, 3));
      columns.cutB.push(...gaps.slice(3));
      if (i > 1) triangles.push(first, first + i - 1, first + i);
    });
  }
  const geometry = new BufferGeometry().setIndex(triangles);
  for (const [name, values] of Object.entries(columns)) {
    geometry.setAttribute(name, new BufferAttribute(new Float32Array(values), 3));
  }
  return geometry;
}

/** A parallel projection lights a flat polygon evenly, so the whole of `lit` runs at the vertices. */
function shaders(strength: number): ShaderMaterialParameters {
  return {
    transparent: true,
    forceSinglePass: true,
    vertexShader: `
      attribute vec3 tint;
      attribute vec3 finish; // near opacity, far opacity, whether it is lit
      attribute vec3 cutA, cutB;
      varying vec4 paint;
      varying vec3 gapA, gapB;
      void main() {
        gapA = cutA;
        gapB = cutB;
        vec3 facing = normalize(normalMatrix * normal);
        float light = 0.5 + 0.5 * sign(facing.z) * dot(facing, vec3(${LIGHT.direction.join()}));
        vec3 shaded = mix(0.92 * pow(tint, vec3(${LIGHT.shade})), mix(tint, vec3(1.0), ${LIGHT.glow}), light * light);
        paint = vec4(mix(tint, shaded, finish.z), ${strength.toFixed(2)} * (facing.z > 0.0 ? finish.x : finish.y));
        gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
      }`,
    fragmentShader: `
      varying vec4 paint;
      varying vec3 gapA, gapB;
      void main() {
        if (paint.a == 0.0) discard;
        vec3 left = smoothstep(-0.45, 1.0, gapA) * smoothstep(-0.45, 1.0, gapB);
        gl_FragColor = vec4(paint.rgb, paint.a * mix(0.08, 1.0, left.x * left.y * left.z));
      }`,
  };
}

const UNSORTED = { depthTest: false, depthWrite: false };

/**
 * In painting order. A convex shape needs no sorting: its far side, then its near side. An overlay is painted
 * between the two, and again where it is in front, so that a plane is seen to pass through the shape.
 */
export const PASSES: readonly {
  readonly of: 'shape' | 'overlay';
  readonly material: ShaderMaterialParameters;
}[] = [
  { of: 'shape', material: { ...shaders(1), side: BackSide } },
  { of: 'overlay', material: { ...shaders(0.6), ...UNSORTED, side: DoubleSide } },
  {
    of: 'shape',
    material: {
      ...shaders(1),
      side: FrontSide,
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 8,
    },
  },
  { of: 'overlay', material: { ...shaders(0.6), depthWrite: false, side: DoubleSide } },
];
