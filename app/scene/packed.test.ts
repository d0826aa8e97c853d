import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pack } from '../../engine/drawing/pack.ts';
import { unpack } from '../../engine/drawing/packed.ts';
import { drawPicture } from '../../engine/drawing/picture.ts';
import { cube, spherePoints } from '../../engine/drawing/testing/shapes.ts';
import { EXACT } from '../../engine/numbers/arithmetic.ts';
import { HOME_CAMERA } from '../core/camera.ts';
import { highlight } from '../core/worker/selection.queries.ts';
import { PALETTES } from '../ui/theme/palette.ts';
import { viewOf } from './figure/compose.ts';
import { brushFor } from './figure/paint.ts';
import { nextTarget, piecesLitBy, targetOf } from './links.ts';
import { SIZE } from './testing/scenes.ts';
import { pick } from './view/pick.ts';
import { createSession } from '../core/worker/create-session.ts';

const KINDS = ['polygons', 'strokes', 'dots'] as const;

/** What each piece is, in an order that does not depend on the drawing's. */
const contentsOf = (drawing) =>
  KINDS.map((kind) =>
    drawing[kind]
      .map(({ role, link, corners, from, to, at, normal, normals, solid }) =>
        JSON.stringify([role, link, corners, from, to, at, normal, normals, solid]),
      )
      .sort(),
  );

describe.each([
  ['a hull', spherePoints(40)],
  ['repeated points and points on faces', '(0,0,0)\n(2,0,0)\n(0,2,0)\n(0,0,2)\n(2,0,0)\n(1,0,0)\n(1,1,0)'],
  ['an unbounded solid', 'x, y, z >= 0\nx + y + z >= 2\n2x + y + 3z >= 3\nx + 3y + z >= 3'],
  ['a polygon', `${cube(2)}x1 + x2 <= 1.5`],
  ['a projection', `${cube(5)}x1 + x2 + x3 + x4 <= 3`],
])('packing %s', (_, text) => {
  const session = createSession({ text, settings: { arithmetic: EXACT, order: 'auto', parseOptions: {} } });
  const { kind } = session.input;
  const { space, drawing } = drawPicture(session.conversion);
  const loose = { ...drawing, dots: drawing.dots.map((dot) => ({ ...dot, label: undefined })) };
  const packed = pack(loose);

  test('loses nothing', () => {
    expect(packed.packed.counts.strokes).toBeGreaterThan(0);
    expect(contentsOf(unpack(packed))).toEqual(contentsOf(loose));
  });

  test('leaves the same piece under the pointer', () => {
    const pixels = fc.tuple(fc.integer({ min: 100, max: 540 }), fc.integer({ min: 80, max: 480 }));
    let hits = 0;
    fc.assert(
      fc.property(pixels, fc.nat(359), fc.boolean(), fc.boolean(), (pointer, azimuth, perspective, far) => {
        const view = viewOf(
          { space, drawing, overlay: drawing, perspective },
          { ...HOME_CAMERA, azimuth: azimuth + 0.3 },
          SIZE,
        );
        const brush = brushFor(loose, space, view, PALETTES.light);
        const found = pick(unpack(packed), pointer, brush, far)?.link;
        if (found) hits++;
        // In a projection several edges may lie on one line, and any of them will do.
        if (space.chart.backward) expect(pick(packed, pointer, brush, far)?.link).toEqual(found);
        else expect(pick(packed, pointer, brush, far) === undefined).toBe(found === undefined);
      }),
      { numRuns: 60, seed: 1 },
    );
    expect(hits).toBeGreaterThan(5);
  });

  test('lights the same pieces for each face', () => {
    const links = KINDS.flatMap((pieces) => loose[pieces].flatMap(({ link }) => link ?? []));
    for (const link of links.filter((_, i) => i % Math.ceil(links.length / 40) === 0)) {
      const lit = highlight(session, targetOf(link, kind));
      const [expected, found] = [loose, packed].map((one) =>
        contentsOf(piecesLitBy(lit, one, kind, 'selected')),
      );
      expect(found).toEqual(expected);
    }
  });

  test('lets the keys step through the same faces, both ways', () => {
    const again = unpack(packed);
    for (const pieces of KINDS) {
      for (const backwards of [false, true]) {
        for (let step = 0, current = null; step < 45; step++) {
          const next = nextTarget(current, packed, pieces, kind, backwards);
          expect(next).toEqual(nextTarget(current, again, pieces, kind, backwards));
          current = next ?? null;
        }
      }
    }
  });
});
