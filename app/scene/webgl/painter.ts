import {
  BackSide,
  BufferGeometry,
  Camera,
  DoubleSide,
  EqualStencilFunc,
  FrontSide,
  GLSL3,
  Mesh,
  RawShaderMaterial,
  ReplaceStencilOp,
  WebGLRenderer,
  type IUniform,
  type ShaderMaterialParameters,
} from 'three';
import type { Space } from '../../../engine/drawing/space.ts';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import { pixelsPerUnit } from '../../ui/use-size.ts';
import type { Brush } from '../figure/paint.ts';
import { STYLES } from '../figure/styles.ts';
import { FACET_SHADERS, toRgb } from './facets.ts';
import { LINE_SHADERS, type Batch, type Lines } from './lines.ts';

/** What is on the GPU for one picture. */
export interface Buffers {
  readonly shape: BufferGeometry;
  readonly overlay: BufferGeometry;
  /** Over all other polygons, and under the lines. */
  readonly tints: BufferGeometry;
  readonly lines: Lines;
  /** The box has cut the solid open, and one can look in. */
  readonly isOpen: boolean;
}

const UNIFORMS = [
  ...['right', 'up', 'toward', 'target', 'halfSize', 'scale', 'perspective', 'density', 'background'],
  ...['depth', 'strength', 'isFlat', 'onlyOpenings'],
  ...['texels', 'start', 'atBack', 'faint', 'isDot', 'isRing', 'size', 'recession', 'ink'],
];
const MAX_PIXEL_RATIO = 3;
const UNSORTED = { depthTest: false, depthWrite: false, side: DoubleSide };
const withStencil = (stencilRef: number) => ({
  stencilWrite: true,
  stencilFunc: EqualStencilFunc,
  stencilRef,
});

/** Paints from buffers that were built once. From frame to frame only uniforms change. */
export class Painter {
  // Lines smooth themselves, and cover every polygon's rim.
  readonly #renderer = new WebGLRenderer({ alpha: true, stencil: true, powerPreference: 'low-power' });
  readonly #uniforms = Object.fromEntries(UNIFORMS.map((name): [string, IUniform] => [name, { value: 0 }]));
  /** The shaders have a camera of their own. */
  readonly #camera = new Camera();
  readonly #mesh = Object.assign(new Mesh<BufferGeometry, RawShaderMaterial>(), { frustumCulled: false });
  readonly #triangles = new BufferGeometry();
  #measured = { width: 0, unit: 1 };

  /** Never disposed of: that would free their two programs, and compiling those again stalls a frame. */
  readonly #materials = {
    far: this.#material(FACET_SHADERS, { ...UNSORTED, side: BackSide }),
    near: this.#material(FACET_SHADERS, {
      side: FrontSide,
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 8,
    }),
    anywhere: this.#material(FACET_SHADERS, UNSORTED),
    inFront: this.#material(FACET_SHADERS, { depthWrite: false, side: DoubleSide }),
    openings: this.#material(FACET_SHADERS, {
      ...{ ...UNSORTED, side: FrontSide, colorWrite: false },
      ...{ stencilWrite: true, stencilRef: 1, stencilZPass: ReplaceStencilOp },
    }),
    lines: this.#material(LINE_SHADERS, UNSORTED),
    covered: this.#material(LINE_SHADERS, { ...UNSORTED, ...withStencil(0) }),
    uncovered: this.#material(LINE_SHADERS, { ...UNSORTED, ...withStencil(1) }),
  };

  constructor() {
    Object.assign(this.#renderer, { autoClear: false, sortObjects: false });
    // three makes it a block, which would overrule `hidden`.
    this.canvas.style.display = '';
    this.#renderer.debug.onShaderError = () => {
      throw new Error('WebGL could not compile a shader.');
    };
  }

  get canvas(): HTMLCanvasElement {
    return this.#renderer.domElement;
  }

  get isLost(): boolean {
    return this.#renderer.getContext().isContextLost();
  }

  dispose(): void {
    this.#renderer.dispose();
  }

  /**
   * A convex shape needs no sorting: its far side, then its near side. An overlay is painted between the two, and
   * again where it is in front, so that a plane is seen to pass through the shape.
   */
  paint({ shape, overlay, tints, lines, isOpen }: Buffers, space: Space, brush: Brush): void {
    const { far, near, anywhere, inFront, openings } = this.#materials;
    const isFlat = brush.view.dimension < 3;
    this.#aim(brush);
    this.#renderer.setClearColor(0, 0);
    this.#renderer.clear();
    const facets = (geometry: BufferGeometry, material: RawShaderMaterial, strength = 1) =>
      geometry.index?.count &&
      this.#draw(geometry, material, { isFlat, strength, onlyOpenings: material === openings });
    if (isFlat) facets(shape, anywhere);
    else {
      facets(shape, far);
      facets(overlay, anywhere, 0.6);
      facets(shape, near);
      facets(overlay, inFront, 0.6);
    }
    facets(tints, anywhere);
    if (isOpen) facets(shape, openings);

    this.#set({ texels: lines.texture });
    for (const isDot of [false, true]) {
      const batches = lines.batches.filter((batch) => batch.isDot === isDot);
      for (const batch of batches.filter(({ canHide }) => canHide)) {
        if (!brush.crowded || batch.role !== 'body') this.#drawLines(batch, 'covered', space, brush);
        if (isOpen) this.#drawLines(batch, 'uncovered', space, brush);
      }
      for (const batch of batches) this.#drawLines(batch, 'lines', space, brush);
    }
  }

  #material(shaders: ShaderMaterialParameters, more: ShaderMaterialParameters): RawShaderMaterial {
    const blending = { transparent: true, premultipliedAlpha: true, forceSinglePass: true };
    return new RawShaderMaterial({
      glslVersion: GLSL3,
      uniforms: this.#uniforms,
      ...shaders,
      ...blending,
      ...more,
    });
  }

  #set(values: Record<string, unknown>): void {
    for (const name in values) this.#uniforms[name].value = values[name];
  }

  #aim({ view, palette }: Brush): void {
    const { width, height, right, up, toward, target, scale, perspective } = view;
    // Reading a style in the middle of a frame is dear, and the unit changes only with the size.
    if (this.#measured.width !== width) this.#measured = { width, unit: pixelsPerUnit() };
    const density = this.#measured.unit * Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
    const [wide, high] = [width, height].map((length) => Math.max(1, Math.round(length * density)));
    if (this.canvas.width !== wide || this.canvas.height !== high) this.#renderer.setSize(wide, high, false);
    this.#set({
      ...{ right, up, toward, scale, perspective, density },
      target: [vec.dot(target, right), vec.dot(target, up)],
      halfSize: [width / 2, height / 2],
      depth: 40 + 4 * (width / 2 / scale + vec.length(target)),
      background: toRgb(palette.canvas),
    });
  }

  #draw(geometry: BufferGeometry, material: RawShaderMaterial, values: Record<string, unknown>): void {
    this.#set(values);
    this.#renderer.render(Object.assign(this.#mesh, { geometry, material }), this.#camera);
  }

  /** @param pass those in front; or those at the back, where a facet covers them or where an opening shows them */
  #drawLines(batch: Batch, pass: 'lines' | 'covered' | 'uncovered', { anchor, frame }: Space, brush: Brush) {
    const { role, isDot, start, count } = batch;
    const { colour, glyph, recedes } = STYLES[role];
    const size = isDot ? brush.radiusOf(role) : brush.widthOf(role);
    if (size === 0) return;
    const slope = recedes && brush.view.dimension === 3 ? 0.7 / frame.radius : 0;
    this.#triangles.setDrawRange(0, 3 * count);
    this.#draw(this.#triangles, this.#materials[pass], {
      ...{ start, isDot, size },
      atBack: pass !== 'lines',
      faint: pass === 'covered',
      isRing: isDot && glyph === 'ring',
      recession: [0.7 - slope * vec.dot(anchor, brush.view.toward), slope],
      ink: toRgb(brush.palette[colour]),
    });
  }
}
