import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawPicture } from '../../engine/drawing/picture.ts';
import { converted, cube } from '../../engine/drawing/testing/shapes.ts';
import { readContents, writeContents } from './storage/contents.ts';
import { DEFAULT_SETTINGS } from './store.ts';
import { DEFAULT_VIEW, readView, restoreFrame, storeFrame } from './view.ts';

test('a view survives JSON, with a frame that no float could hold', () => {
  const { frame } = drawPicture(converted(cube(3, '1e400', '3e400'))).space;
  const view = {
    ...DEFAULT_VIEW,
    frame: storeFrame(frame),
    lens: { kind: 'slice', keep: [2, 0], at: ['0', '-1/3', '0'] },
    camera: { azimuth: -12.5, elevation: 80, zoom: 3, target: [0.1, 0, -2] },
    graph: 'facets',
    labels: true,
    vertexNumbers: true,
    perspective: true,
  };
  const again = readView(JSON.parse(JSON.stringify(view)));
  expect(again).toEqual(view);
  const contents = { name: 'Box', text: '', settings: DEFAULT_SETTINGS, view: again };
  expect(readContents(writeContents(contents)).view).toEqual(view);
  expect(restoreFrame(again.frame)).toEqual(frame);
});

test('a damaged field takes its default and leaves the others alone', () => {
  const frame = { axes: [{ origin: '0', unit: '0' }], extent: [1, 0, 0], radius: 1 };
  expect(readView({ frame, camera: { zoom: -1 }, axes: false })).toEqual({ ...DEFAULT_VIEW, axes: false });
  fc.assert(
    fc.property(fc.constantFrom('lens', 'frame', 'graph'), fc.jsonValue(), (name, junk) => {
      expect(readView({ [name]: junk })).toEqual(DEFAULT_VIEW);
    }),
  );
});
