import { DataTexture, FloatType, RGBAFormat } from 'three';
import type { Drawing, Role } from '../../../engine/drawing/drawing.ts';
import { CENTRE, type Position } from '../../../engine/drawing/positions.ts';
import { facetsUnder } from '../figure/occlusion.ts';
import { isPlainDot, isPlainStroke } from '../figure/plain.ts';
import { HIDDEN } from '../figure/weights.ts';
import { CAMERA_SHADER } from './camera-shader.ts';
import { Floats, portionsOf } from './floats.ts';

/** Strokes or dots of one role. */
export interface Batch {
  readonly role: Role;
  readonly isDot: boolean;
  /** Its first texel. */
  readonly start: number;
  readonly count: number;
  /** Some of them lie on or in a solid. */
  readonly canHide: boolean;
}

export interface Lines {
  readonly texture: DataTexture;
  /** In painting order. */
  readonly batches: readonly Batch[];
}

/** In texels: what every WebGL 2 allows. */
const ROW = 2048;

/**
 * A stroke or a dot is two texels, (from, i) and (to, j). Texels i to j - 1 are the normals of the facets that it
 * lies on. It is hidden if all of those face away, and never if there are none. Inside the solid it has the one
 * normal (0, 0, 0, -1), which always faces away.
 *
 * The shader reads them by the number of its vertex, since instancing is very slow where WebGL runs in software.
 */
export function linesOf(drawing: Drawing): Lines {
  const normals = new Floats();
  const under = facetsUnder(drawing);
  const groups = new Map<string, { role: Role; isDot: boolean; ends: Floats; canHide: boolean }>();
  const add = (role: Role, isDot: boolean, from: Position, to: Position, known?: readonly Position[]) => {
    const key = isDot ? `${role} dots` : role;
    let group = groups.get(key);
    if (!group) groups.set(key, (group = { role, isDot, ends: new Floats(), canHide: false }));
    const around = known ?? under(from, to);
    group.canHide ||= around !== undefined;
    group.ends.add(from, normals.length / 4);
    for (const normal of around ?? []) normals.add(normal, 0);
    if (around?.length === 0) normals.add(CENTRE, -1);
    group.ends.add(to, normals.length / 4);
  };
  const addStrokes = ({ strokes }: Drawing) => {
    for (const { role, from, to, normals } of strokes.filter(isPlainStroke))
      add(role, false, from, to, normals);
  };
  const addDots = ({ dots }: Drawing) => {
    for (const { role, at, normals } of dots.filter(isPlainDot)) add(role, true, at, at, normals);
  };
  addStrokes(drawing);
  for (const portion of portionsOf(drawing.packed, 'strokes')) addStrokes(portion);
  addDots(drawing);
  for (const portion of portionsOf(drawing.packed, 'dots')) addDots(portion);

  const texels = [...groups.values()].reduce((sum, { ends }) => sum + ends.length, normals.length) / 4;
  const height = Math.max(1, Math.ceil(texels / ROW));
  const data = new Float32Array(4 * ROW * height);
  data.set(normals.values);
  let filled = normals.length;
  const batches = [...groups.values()].map(({ ends, ...batch }): Batch => {
    const start = filled / 4;
    data.set(ends.values, filled);
    filled += ends.length;
    return { ...batch, start, count: ends.length / 8 };
  });
  const texture = new DataTexture(data, ROW, height, RGBAFormat, FloatType);
  texture.needsUpdate = true;
  return { texture, batches };
}

const [DASH, GAP] = HIDDEN.dash.map((length) => length.toFixed(1));

/**
 * `paintStroke` and `paintDot` of ../figure. Each is all that lies within a radius of a segment on screen, and is
 * painted on one triangle that holds it:
 *
 *     |\
 *     |  \
 *     |====\         = the segment, with its margin
 *     |====__\
 */
export const LINE_SHADERS = {
  vertexShader: /* glsl */ `${CAMERA_SHADER}
    uniform highp sampler2D texels;
    uniform int start;
    uniform bool atBack, faint, isDot, isRing;
    uniform float size;
    uniform vec2 recession; // presence is x + y * nearness, or 1 if y is 0
    out vec2 place;         // along the segment, and across it
    flat out vec3 radii;    // of the whole, of the ink within its rim, and of the hole
    flat out vec3 stroke;   // its length, its opacity, and whether it is dashed

    vec4 texel(int i) { return texelFetch(texels, ivec2(i % ${ROW}, i / ${ROW}), 0); }

    void main() {
      vec4 from = texel(start + 2 * (gl_VertexID / 3));
      vec4 to = texel(start + 2 * (gl_VertexID / 3) + 1);
      vec3 eye = towardEye(from.xyz);
      bool behind = to.w > from.w;
      for (int i = int(from.w); behind && i < int(to.w); i++) behind = dot(texel(i), vec4(eye, 1.0)) < -1e-6;

      float nearness = dot(0.5 * (from.xyz + to.xyz), toward);
      float presence = recession.y == 0.0 ? 1.0 : clamp(recession.x + recession.y * nearness, 0.25, 1.0);
      float share = 0.5 + 0.5 * presence;
      float radius = isDot
        ? size * (faint ? ${HIDDEN.radius} : share)
        : 0.5 * size * share * (faint ? ${HIDDEN.width} : 1.0);
      radii = isRing ? radius + vec3(0.65, 9.0, -0.65) : isDot ? vec3(radius + 0.5, radius - 0.5, 0.0) : vec3(radius, 99.0, 0.0);

      // Liang and Barsky's clipping to the screen keeps the triangle small and the dashes sharp.
      vec2 a = toScreen(from.xyz);
      vec2 way = toScreen(to.xyz) - a;
      vec2 slope = mix(way, vec2(1e-9), lessThan(abs(way), vec2(1e-9)));
      vec2 first = (-halfSize - 12.0 - a) / slope, second = (halfSize + 12.0 - a) / slope;
      vec2 enters = min(first, second), leaves = max(first, second);
      float low = max(0.0, max(enters.x, enters.y)), high = min(1.0, min(leaves.x, leaves.y));
      float whole = length(way);
      vec2 along = whole > 1e-6 ? way / whole : vec2(1.0, 0.0);
      stroke = vec3((high - low) * whole, faint ? ${HIDDEN.opacity} : isDot ? 1.0 : presence, faint && !isDot);

      float margin = radii.x + 0.6;
      int corner = gl_VertexID % 3;
      place = vec2(corner == 1 ? 2.0 * stroke.x + 3.0 * margin : -margin, corner == 2 ? 3.0 * margin : -margin);
      vec2 at = a + low * way + place.x * along + place.y * vec2(-along.y, along.x);
      gl_Position = behind != atBack || low > high ? NOWHERE : vec4(at / halfSize, 0.0, 1.0);
    }`,
  fragmentShader: /* glsl */ `
    precision highp float;
    uniform vec3 ink, background;
    uniform float density; // of the screen's own pixels
    in vec2 place;
    flat in vec3 radii, stroke;
    out vec4 colour;

    void main() {
      float beyond = max(0.0, max(-place.x, place.x - stroke.x));
      float period = ${DASH} + ${GAP};
      float offDash = abs(mod(place.x + 0.5 * ${GAP}, period) - 0.5 * period) - 0.5 * ${DASH};
      float gap = length(vec2(max(beyond, stroke.z * offDash), place.y));
      // The share of this pixel that lies within each radius.
      vec3 within = clamp((radii - gap) * density + 0.5, 0.0, 1.0) - clamp((-radii - gap) * density + 0.5, 0.0, 1.0);
      colour = vec4(mix(background, ink, within.y), 1.0) * (within.x - within.z) * stroke.y;
    }`,
};
