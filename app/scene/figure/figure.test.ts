import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cube } from '../../../engine/drawing/testing/shapes.ts';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import { PALETTES } from '../../ui/theme/palette.ts';
import { isOnScreen, nudged, toPixel, towardEye, zoomed } from '../camera.ts';
import { figureOf, sceneOf, SIZE } from '../testing/scenes.ts';
import { pick } from '../view/pick.ts';
import { HOME_CAMERA } from '../../core/camera.ts';
import { viewOf } from './compose.ts';
import { occlusionBy } from './occlusion.ts';
import { brushFor } from './paint.ts';

const cameras = fc
  .record({ azimuth: fc.integer({ min: -180, max: 180 }), elevation: fc.integer({ min: -89, max: 89 }) })
  .map(({ azimuth, elevation }) => ({
    ...HOME_CAMERA,
    azimuth: azimuth + 0.37,
    elevation: elevation + 0.21,
  }));

const pathsNamed = (figure, name) =>
  figure.shapes.filter((shape) => shape.name === name).flatMap(({ paths }) => paths);

test('from any general direction a cube has three dashed edges', () => {
  const scene = sceneOf(cube(3));
  fc.assert(
    fc.property(
      cameras,
      (camera) => void expect(pathsNamed(figureOf(scene, camera), 'hidden')).toHaveLength(3),
    ),
  );
});

test('a point of an edge is hidden exactly when the way to the eye leaves through a facet', () => {
  const scenes = [
    'x, y, z >= 0\nx + y + z >= 1',
    'z >= x\nz >= -x\nz >= y\nz >= -y',
    `${cube(3)}x1 + x2 + x3 <= 2.5`,
  ].flatMap((text) => [sceneOf(text), { ...sceneOf(text), perspective: true }]);
  fc.assert(
    fc.property(
      fc.constantFrom(...scenes),
      cameras,
      fc.constantFrom(0.13, 0.51, 0.87),
      (scene, camera, share) => {
        const view = viewOf(scene, camera, SIZE);
        const occlusion = occlusionBy(scene.drawing, view);
        for (const edge of scene.drawing.strokes.filter(({ cut }) => !cut)) {
          const at = vec.lerp(edge.from, edge.to, share);
          const eye = towardEye(view, at);
          const [start, here, end] = [edge.from, at, edge.to].map((place) => toPixel(view, place));
          const seen = vec.distance(start, here) / vec.distance(start, end);
          const [exit] = scene.drawing.polygons
            .filter(({ normal }) => vec.dot(normal, eye) > 0)
            .map(({ normal, corners, cut }) => ({
              cut,
              way: vec.dot(normal, vec.subtract(corners[0], at)) / vec.dot(normal, eye),
            }))
            .sort((a, b) => a.way - b.way);
          const covers = (segment) => occlusion(segment).some(([low, high]) => low <= seen && seen <= high);
          expect(covers(edge)).toBe(exit.way > 1e-9 && !exit.cut);
          // A mark along the same edge knows nothing of the facets at it.
          expect(covers({ role: 'selected', from: edge.from, to: edge.to })).toBe(covers(edge));
        }
      },
    ),
  );
});

test('an arrow on a ray stays in view however the plane is zoomed', () => {
  for (const zoom of [0.05, 1, 1.3]) {
    const heads = figureOf(sceneOf('x, y >= 0'), { zoom }).shapes.filter(
      ({ name, fill, paths }) => name === 'body' && fill === PALETTES.light.edge && paths[0].length === 4,
    );
    expect(heads[0].paths.map(([tip]) => isOnScreen(SIZE, tip))).toEqual([true, true]);
  }
});

test('in perspective the nearer of two equal edges is longer, and a nudged point follows the pointer', () => {
  const view = viewOf({ ...sceneOf(cube(3)), perspective: true }, HOME_CAMERA, SIZE);
  const height = (x) => vec.distance(toPixel(view, [x, x, -1]), toPixel(view, [x, x, 1]));
  expect(height(1) / height(-1)).toBeGreaterThan(1.3);
  const moved = vec.subtract(toPixel(view, nudged(view, [1, 1, 1], [30, -20])), toPixel(view, [1, 1, 1]));
  expect(vec.distance(moved, [30, -20])).toBeCloseTo(0, 9);
});

test.each([false, true])(
  'zooming keeps what is under the pointer in place (perspective: %s)',
  (perspective) => {
    const scene = { ...sceneOf(cube(3)), perspective };
    const view = viewOf(scene, HOME_CAMERA, SIZE);
    const before = toPixel(view, [1, -1, 1]);
    const after = toPixel(viewOf(scene, zoomed(HOME_CAMERA, view, 3, before), SIZE), [1, -1, 1]);
    expect(after[0]).toBeCloseTo(before[0], 9);
    expect(after[1]).toBeCloseTo(before[1], 9);
  },
);

test.each([false, true])(
  'the pointer finds a vertex before an edge before the facet in front (perspective: %s)',
  (perspective) => {
    const scene = { ...sceneOf(cube(3)), perspective };
    const view = viewOf(scene, HOME_CAMERA, SIZE);
    const brush = brushFor(scene.drawing, scene.space, view, PALETTES.light);
    const tightAt = (at, farSide?) =>
      pick(scene.drawing, toPixel(view, at), brush, farSide)?.link.inequalities;
    expect(tightAt([1, 1, 1])).toEqual([1, 3, 5]);
    expect(tightAt([1, 1, 0.2])).toEqual([1, 3]);
    expect(tightAt([1, 0.4, 0.3])).toEqual([1]);
    expect(tightAt([-1, 0.1, 0.2], true)).toEqual([0]);
    expect(tightAt([0, 3, 0])).toBeUndefined();
  },
);
