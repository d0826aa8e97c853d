import { expect, test } from 'vitest';
import { drawMarks } from '../../../engine/drawing/draw-marks.ts';
import { constraintMarks } from '../../../engine/drawing/overlays/constraints.ts';
import { drawPicture } from '../../../engine/drawing/picture.ts';
import { converted, cube } from '../../../engine/drawing/testing/shapes.ts';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import { HOME_CAMERA } from '../../core/camera.ts';
import { toPixel } from '../camera.ts';
import { viewOf } from '../figure/compose.ts';
import { figureOf, sceneOf, SIZE } from '../testing/scenes.ts';
import { clipToView } from './clip.ts';
import { surfaceOf, writeOff, writeStl } from './meshes.ts';
import { writeSvg } from './svg.ts';
import { texText, writeTikz } from './tikz.ts';

const surface = (text, digits = 15) => surfaceOf(drawPicture(converted(text)), digits);

const numbersOf = (tuple) => tuple.split(',').map((number) => number.split('/').reduce((a, b) => a / b) * 1);
const unitsOf = (tikz) =>
  [...tikz.matchAll(/[xyz]=\{\((.*?)pt,(.*?)pt\)/g)].map(([, x, y]) => [x, y].map(Number));

/** By the divergence theorem: positive only if the triangles face outwards. */
function volumeOf(stl) {
  const corners = [...stl.matchAll(/vertex (.*)/g)].map(([, numbers]) => numbers.split(' ').map(Number));
  return corners.reduce(
    (sum, corner, i) => (i % 3 ? sum : sum + vec.dot(corner, vec.cross(corners[i + 1], corners[i + 2])) / 6),
    0,
  );
}

test('an OFF file has the true coordinates, and the counts of a cube', () => {
  const lines = writeOff(surface(cube(3, 0.1, 3)))
    .trim()
    .split('\n');
  expect(lines.slice(0, 2)).toEqual(['OFF', '8 6 12']);
  expect(new Set(lines.slice(2, 10).flatMap((line) => line.split(' ')))).toEqual(new Set(['0.1', '3']));
  expect(lines).toHaveLength(16);
});

test('an STL file encloses the volume, even when the axes were drawn to different scales', () => {
  expect(volumeOf(writeStl(surface('x, y, z >= 0\nx + y + z/100 <= 3', 7), false))).toBeCloseTo(450, 6);
});

test('a clipped set is closed by its cut, and says so', () => {
  const orthant = surface('x, y, z >= 0');
  expect(orthant.vertices.length - orthant.edges + orthant.faces.length).toBe(2);
  expect(writeOff(orthant)).toContain('# The polyhedron is unbounded');
  expect(writeStl(orthant, true)).toMatch(/^solid .*clipped/);
});

test('a shape that floats cannot hold is centred and scaled, and says so', () => {
  const { vertices, notes } = surface(cube(3, '1e12', '1000000000000.000000001'));
  expect(new Set(vertices.flat())).toEqual(new Set([-1, 1]));
  expect(notes.join()).toContain('centred and scaled');
});

test("a user's names stay text in SVG and TikZ, and hidden edges are dashed in both", () => {
  const scene = sceneOf(cube(3), ['<b>&', '\\input{a}', 'x_1%']);
  const figure = figureOf(scene);
  const [svg, tikz] = [
    writeSvg(figure, '</title><script>\u0000'),
    writeTikz(scene, HOME_CAMERA, SIZE, 'two\nlines'),
  ];
  expect(new Set(svg.match(/<\w+/g))).toEqual(new Set(['<svg', '<title', '<rect', '<path', '<g', '<text']));
  expect(svg).toContain('>&#60;b&#62;&#38;</text>');
  expect(svg).not.toContain('\u0000');
  expect(svg).toMatch(/class="hidden"[^>]*stroke-dasharray/);
  expect(tikz).toContain('{\\textbackslash{}input\\{a\\}}');
  expect(tikz).toContain('{x\\_1\\%}');
  expect(tikz).toMatch(/hidden line\/.style=.*dash pattern/);
  expect(tikz.split('\n')[1]).toBe('\\documentclass{article}');
});

test('TeX gets ASCII for any text', () => {
  expect(texText('λ₁ <= é Ω 中')).toBe("$\\lambda$$_{1}$ $\\le$ \\'{e} $\\Omega$ [U+4E2D]");
});

test.each([
  ['a segment', '0 <= x <= 3'],
  ['a wedge', 'x >= 0\ny >= 0\nx + y >= 1'],
  ['a cube', cube(3)],
  ['an orthant', 'x, y, z >= 0'],
])('at any zoom on %s, TikZ gets no length that is too large for TeX', (_, text) => {
  const scene = sceneOf(text);
  for (const zoom of [1e-9, 1, 60, 1e3, 1e6]) {
    const tikz = writeTikz(scene, { ...HOME_CAMERA, zoom, target: scene.drawing.dots[0].at }, SIZE, 'title');
    const units = unitsOf(tikz);
    const tuples = [...tikz.matchAll(/\(([-\d./,e+]+)\)/g)].map(([, tuple]) => numbersOf(tuple));
    expect(tuples.length).toBeGreaterThan(1);
    const sizes = tuples.flatMap((tuple) =>
      tuple.flatMap((value, j) => [value, value * Math.hypot(...units[j])]),
    );
    expect(sizes.filter((size) => !(Math.abs(size) < 6000))).toEqual([]);
    expect(tikz).not.toMatch(/NaN|Infinity|\de[-+]\d/);
  }
});

test.each([
  ['x, y >= 0\n3x + 2y <= 5', ['0,0', '0,2.5', '5/3,0']],
  ['x, y, z >= 0\nx + y + z/100 <= 3', ['0,0,0', '0,0,300', '0,3,0', '3,0,0']],
  ['x, y >= 0\nx + y <= 40000', ['0,0', '0,4', '4,0']],
])(
  'TikZ names the vertices of %j by their coordinates, and puts them where the camera does',
  (text, vertices) => {
    const scene = sceneOf(text);
    const tikz = writeTikz(scene, HOME_CAMERA, SIZE, '');
    const named = [...tikz.matchAll(/\\coordinate \(v\d\) at \((.*)\)/g)].map(([, tuple]) => tuple);
    expect(named.toSorted()).toEqual(vertices);
    expect(tikz).toMatch(/\\path\[body area.*\] \(v\d\) -- \(v\d\) -- \(v\d\) -- cycle/);
    expect(tikz.includes('are x / 10^4, y / 10^4')).toBe(text.includes('40000'));
    const units = unitsOf(tikz);
    const placed = named.map((tuple) =>
      numbersOf(tuple).reduce((sum, value, j) => vec.addScaled(sum, units[j], value), [0, 0]),
    );
    const pixels = scene.drawing.dots.map(({ at }) => toPixel(viewOf(scene, HOME_CAMERA, SIZE), at));
    placed.forEach(([x, y], i) => {
      expect(x - placed[0][0]).toBeCloseTo(((pixels[i][0] - pixels[0][0]) * 340) / SIZE.width, 1);
      expect(y - placed[0][1]).toBeCloseTo(((pixels[0][1] - pixels[i][1]) * 340) / SIZE.width, 1);
    });
  },
);

test('clipping keeps what is in view where it was', () => {
  const far = 1e9;
  const clipped = (paint, ...paths) =>
    clipToView({ ...SIZE, texts: [], shapes: [{ ...paint, paths }] }).shapes.map(({ paths }) =>
      paths.map((path) => path.map((at) => at.map(Math.round).join()).join(' ')),
    );
  expect(
    clipped({}, [
      [-far, 100 - far / 2],
      [100, 150],
      [100, far],
    ]),
  ).toEqual([['-32,84 100,150', '100,150 100,592']]);
  expect(
    clipped({ fill: '#000000' }, [
      [10, 20],
      [far, 20],
      [10, far],
    ]),
  ).toEqual([['10,20 672,20 672,592 10,592']]);
  expect(clipped({ radius: 3 }, [[-2, 5]], [[far, 5]])).toEqual([['-2,5']]);
  expect(
    clipped({}, [
      [-far, -far],
      [far, -far],
    ]),
  ).toEqual([]);
});

test('a tall picture fits the page, and a very full one says what to do about TeX’s memory', () => {
  const scene = sceneOf(cube(2));
  const tall = writeTikz(scene, HOME_CAMERA, { width: 200, height: 1080 }, '');
  const [low, high] = /clip \((.*)\) rectangle \((.*)\)/.exec(tall).slice(1).map(numbersOf);
  expect((high[1] - low[1]) * unitsOf(tall)[1][1]).toBeCloseTo(540, 0);
  const full = { ...scene, overlay: { ...scene.overlay, dots: Array(10_001).fill(scene.drawing.dots[0]) } };
  const advised = [scene, full].map((each) => writeTikz(each, HOME_CAMERA, SIZE, '').includes('lualatex'));
  expect(advised).toEqual([false, true]);
});

test('the line of a strict constraint keeps its colour, its dashes and its name in SVG and TikZ', () => {
  const text = 'x + y < 4\nx, y >= 0';
  const plain = sceneOf(text);
  const marks = constraintMarks(converted(text).input, [{ row: 0, hue: 2, isStrict: true }], () => 'labour');
  const scene = { ...plain, overlay: drawMarks(marks, plain.space) };
  const tikz = writeTikz(scene, HOME_CAMERA, SIZE, '');
  expect(tikz).toMatch(/strict-2 line\/\.style=\{draw=facetryLine2, .*dash pattern/);
  expect(tikz).toContain('{labour}');
  const svg = writeSvg(figureOf(scene), '');
  expect(svg).toMatch(/<path(?=[^>]*#6d3fc0)(?=[^>]*stroke-dasharray)/);
  expect(svg).toContain('>labour<');
});
