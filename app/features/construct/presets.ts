import type { MapText } from './worker/task.ts';

export interface Preset extends MapText {
  readonly label: string;
}

/** The identity, with `corner` in place of its top left entries. */
function matrixText(size: number, corner: readonly (readonly string[])[] = [], diagonal = '1'): string[] {
  const places = [...Array(size).keys()];
  return places.map((i) => places.map((j) => corner.at(i)?.at(j) ?? (i === j ? diagonal : '0')).join(' '));
}

/** The maps that suit these variables, the first of them being where the form starts. */
export function presetsFor(variables: readonly string[]): Preset[] {
  const size = variables.length;
  const preset = (label: string, rows: readonly string[], shift = '0') => ({
    label,
    matrix: rows.join('\n'),
    offset: rows.map((_, i) => (i === 0 ? shift : '0')).join(' '),
  });
  const planar = [
    preset('Shear', matrixText(size, size > 2 ? [[], ['0', '1', '1']] : [['1', '1']])),
    preset(
      'Quarter turn',
      matrixText(size, [
        ['0', '-1'],
        ['1', '0'],
      ]),
    ),
    preset(
      'Turn by the 3-4-5 angle',
      matrixText(size, [
        ['4/5', '-3/5'],
        ['3/5', '4/5'],
      ]),
    ),
    preset(`Drop ${variables.at(-1)}`, matrixText(size).slice(0, -1)),
  ];
  return [
    ...(size > 1 ? planar : []),
    preset('Double', matrixText(size, [], '2')),
    preset(`Mirror ${variables[0]}`, matrixText(size, [['-1']])),
    preset(`Move along ${variables[0]}`, matrixText(size), '1'),
  ];
}
