import { Option, type Command } from 'commander';
import {
  describeRow,
  findRelativeInterior,
  findRestrictedFace,
  interiorLp,
  locatePoint,
  shootRay,
  slacksAt,
  writePolyhedra,
  type Rational,
} from '../../../engine/index.ts';
import { numberList, rowList } from '../../flags.ts';
import { inputCommand } from '../../input.ts';
import { usageError, type Io } from '../../io.ts';
import { fromOne, representationJson } from '../../json.ts';
import { answerWith, rowNumbers, type Answer, type Question } from './question.ts';

export function registerPoints(program: Command, io: Io): void {
  const interior = inputCommand(
    program,
    'interior',
    'find the dimension, the affine hull and a relative interior point',
  )
    .addOption(
      new Option('--lp', 'write the program that finds an interior point, instead of an answer').conflicts([
        'float',
        'tolerance',
      ]),
    )
    .addOption(
      new Option('--bound <number>', 'the most slack in that program (default: 1)')
        .argParser(numberList)
        .implies({ lp: true }),
    );
  answerWith<{ lp?: boolean; bound?: Rational[] }>(interior, io, (question, { lp, bound }) => {
    if (!lp) return relativeInterior(question);
    if (bound && bound.length !== 1) throw usageError('--bound takes one number.');
    const program = interiorLp(question.polyhedron, bound?.[0]);
    let slack = 'slack';
    while (question.variables.includes(slack)) slack += '_';
    const variables = [...question.variables, slack];
    return {
      json: () => representationJson(program, variables),
      text: () => writePolyhedra(program, { variables }),
    };
  });

  const face = inputCommand(
    program,
    'restricted-face',
    'find a point with some rows tight and others strict, or prove there is none',
  )
    .option('--tight <rows>', 'the rows that must be zero, such as 1,3,5-7', '')
    .option('--strict <rows>', 'the rows that must be positive', '');
  answerWith<{ tight: string; strict: string }>(face, io, (question, flags) => {
    const [tight, strict] = [flags.tight, flags.strict].map((list) =>
      rowList(list, question.polyhedron.rows.length),
    );
    return restrictedFace(question, tight, strict);
  });

  const locate = inputCommand(program, 'locate', 'say which face a point is on, or what it violates');
  locate.requiredOption('--point <coordinates>', 'such as "1/2 0 3"', numberList);
  answerWith<{ point: Rational[] }>(locate, io, (question, { point }) => location(question, point));

  const shoot = inputCommand(program, 'shoot', 'find the first row that a ray leaves')
    .requiredOption('--origin <coordinates>', 'where the ray starts', numberList)
    .requiredOption('--direction <coordinates>', 'which way it goes', numberList);
  answerWith<{ origin: Rational[]; direction: Rational[] }>(shoot, io, (question, { origin, direction }) =>
    shot(question, origin, direction),
  );
}

function relativeInterior(question: Question): Answer {
  const { polyhedron, variables, options } = question;
  const found = findRelativeInterior(polyhedron, options);
  if (found.empty) return question.empty(found.conflict, { dimension: -1, point: null });
  const hull = {
    ...polyhedron,
    kind: 'H',
    rows: found.equations,
    linearity: [...found.equations.keys()],
  } as const;
  return {
    json: () => ({ ...found, implicit: fromOne(found.implicit), basis: fromOne(found.basis) }),
    text: () => [
      `dimension: ${found.dimension}`,
      `point: ${question.tuple(found.point)}`,
      ...hull.linearity.map((row) => `equation: ${describeRow(hull, row, variables)}`),
      `implicit linearity: ${rowNumbers(found.implicit)}`,
    ],
  };
}

function restrictedFace(question: Question, tight: number[], strict: number[]): Answer {
  const found = findRestrictedFace(question.polyhedron, { tight, strict }, question.options);
  if (found.exists) return { json: () => found, text: () => [`Yes: ${question.witness(found)}.`] };
  const row = found.row === undefined ? undefined : found.row + 1;
  const sum = question.sum(found.multipliers);
  const cause =
    row === undefined
      ? `${sum} gives 0 <= -1`
      : `row ${row} cannot be strict, since adding ${sum} to it gives a constant of at most 0`;
  return { json: () => ({ ...found, row }), text: () => [`No: ${cause}.`] };
}

function location(question: Question, point: Rational[]): Answer {
  const { polyhedron, options } = question;
  const found = locatePoint(polyhedron, point, options);
  const slacks = polyhedron.kind === 'H' ? slacksAt(polyhedron, point) : undefined;
  if (found.place === 'outside') {
    return {
      json: () => ({ ...found, violated: fromOne(found.violated), slacks }),
      text: () =>
        slacks
          ? [
              'Outside. It violates:',
              ...found.violated.map(
                (row) => `  ${question.row(row)}  [slack ${question.number(slacks[row])}]`,
              ),
            ]
          : [`Outside: ${question.inequality(found.inequality)} separates it from the generators.`],
    };
  }
  const { rows, dimension } = found.face;
  return {
    json: () => ({ ...found, face: { rows: fromOne(rows), dimension }, slacks }),
    text: () => [
      found.place === 'interior'
        ? 'In the relative interior.'
        : `On the boundary, in a face of dimension ${dimension}.`,
      `${slacks ? 'tight rows' : 'generators of the face'}: ${rowNumbers(rows)}`,
      ...(found.multipliers ? [`point = ${question.sum(found.multipliers)}`] : []),
    ],
  };
}

function shot(question: Question, origin: Rational[], direction: Rational[]): Answer {
  const found = shootRay(question.polyhedron, origin, direction, question.options);
  const ignored = fromOne(found.ignored);
  const note =
    ignored.length > 0 ? [`ignored, as the origin violates them: ${rowNumbers(found.ignored)}`] : [];
  if (!found.hit)
    return { json: () => ({ ...found, ignored }), text: () => ['The ray leaves no row.', ...note] };
  return {
    json: () => ({ ...found, row: found.row + 1, ties: fromOne(found.ties), ignored }),
    text: () => [
      question.row(found.row),
      `step: ${question.number(found.step)}`,
      `point: ${question.tuple(found.point)}`,
      ...(found.ties.length > 1 ? [`rows left at that point: ${rowNumbers(found.ties)}`] : []),
      ...note,
    ],
  };
}
