import { BufferAttribute, BufferGeometry } from 'three';
import type { Polygon } from '../../../engine/drawing/drawing.ts';
import type { PackedMesh } from '../../../engine/drawing/packed.ts';
import type { Position } from '../../../engine/drawing/positions.ts';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import type { Palette } from '../../ui/theme/palette.ts';
import { channels, FLAT_OPACITY, LIGHT, opacitiesOf, STYLES, WASH } from '../figure/styles.ts';
import { CAMERA_SHADER } from './camera-shader.ts';
import { Floats, portionsOf } from './floats.ts';

/** Over this distance in the frame, a facet fades out towards the box that cuts it. */
const FADE = 0.85;
const WALLS = [0, 1, 2, 3, 4, 5];
const UNCUT = WALLS.map(() => 1);

/** The distance to each cut side, in units of `FADE`. It is linear across the polygon, so it interpolates. */
function gapsToCuts({ corners, normal, cutSides, cut, role }: Polygon, at: Position): number[] {
  if (!cutSides || cut || !STYLES[role].fill) return UNCUT;
  return WALLS.map((wall) => {
    if (wall >= cutSides.length) return 1;
    const [from, to] = [0, 1].map((next) => corners[(cutSides[wall] + next) % corners.length]);
    return vec.dot(vec.subtract(at, from), vec.normalize(vec.cross(normal, vec.subtract(to, from)))) / FADE;
  });
}

export const toRgb = (colour: string) => channels(colour).map((value) => value / 255);

/** All the polygons as one batch of triangle fans. The shader below says what the attributes hold. */
export function facetGeometry(polygons: readonly Polygon[], palette: Palette, packed?: PackedMesh) {
  const [corner, plane, tint, gapsA, gapsB] = [0, 1, 2, 3, 4].map(() => new Floats());
  const triangles: number[] = [];
  const colours: Partial<Record<string, number[]>> = {};
  const add = (polygon: Polygon) => {
    const { fill, colour, washes } = STYLES[polygon.role];
    const rgb = (colours[polygon.role] ??= toRgb(palette[fill ?? colour]));
    const [near, far] = opacitiesOf(polygon);
    const first = corner.length / 4;
    polygon.corners.forEach((at, i) => {
      const gaps = gapsToCuts(polygon, at);
      corner.add(at, near);
      plane.add(polygon.normal, far);
      tint.add(rgb, fill ? 1 : 0);
      gapsA.add(gaps, washes ? 1 : 0);
      gapsB.add(gaps === UNCUT ? gaps : gaps.slice(3), polygon.cut && polygon.role === 'body' ? 1 : 0);
      if (i > 1) triangles.push(first, first + i - 1, first + i);
    });
  };
  polygons.forEach(add);
  for (const portion of portionsOf(packed, 'polygons')) portion.polygons.forEach(add);

  const geometry = new BufferGeometry().setIndex(new BufferAttribute(new Uint32Array(triangles), 1));
  for (const [name, { values }] of Object.entries({ corner, plane, tint, gapsA, gapsB }))
    geometry.setAttribute(name, new BufferAttribute(values, 4));
  return geometry;
}

/** `paintFills` of ../figure/paint.ts. A flat polygon is lit evenly, so all of that runs at the vertices. */
export const FACET_SHADERS = {
  vertexShader: /* glsl */ `${CAMERA_SHADER}
    in vec4 corner; // w: the opacity of the near side
    in vec4 plane;  // the normal; w: the opacity of the far side
    in vec4 tint;   // w: whether it is lit
    in vec4 gapsA;  // w: whether it washes out what is under it
    in vec4 gapsB;  // w: whether it is an opening that the box has cut
    uniform vec3 background;
    uniform float depth, strength;
    uniform bool isFlat, onlyOpenings;
    flat out vec4 paint;
    out vec3 gapA, gapB;

    void main() {
      gapA = isFlat ? vec3(1.0) : gapsA.xyz;
      gapB = isFlat ? vec3(1.0) : gapsB.xyz;
      bool isNear = dot(plane.xyz, towardEye(corner.xyz)) > 0.0;
      vec3 facing = vec3(across(plane.xyz), dot(plane.xyz, toward));
      float light = 0.5 + (isNear ? 0.5 : -0.5) * dot(facing, vec3(${LIGHT.direction.join()}));
      vec3 shaded = mix(0.92 * pow(tint.rgb, vec3(${LIGHT.shade})), mix(tint.rgb, vec3(1.0), ${LIGHT.glow}), light * light);
      float opacity = strength * (isNear ? corner.w : plane.w) * (isFlat ? ${FLAT_OPACITY} : 1.0);
      float wash = gapsA.w * min(${WASH.most}, ${WASH.factor} * opacity) * (1.0 - opacity);
      paint = vec4(opacity * mix(tint.rgb, shaded, isFlat ? 0.0 : tint.w) + wash * background, opacity + wash);

      float w = remoteness(corner.xyz);
      gl_Position = vec4(scale * (across(corner.xyz) - w * target) / halfSize, -dot(corner.xyz, toward) / depth, w);
      if (onlyOpenings ? gapsB.w == 0.0 : opacity == 0.0) gl_Position = NOWHERE;
    }`,
  fragmentShader: /* glsl */ `
    precision highp float;
    flat in vec4 paint;
    in vec3 gapA, gapB;
    out vec4 colour;

    void main() {
      vec3 left = smoothstep(-0.45, 1.0, gapA) * smoothstep(-0.45, 1.0, gapB);
      colour = paint * mix(0.08, 1.0, left.x * left.y * left.z);
    }`,
};
