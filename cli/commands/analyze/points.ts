import { Option, type Command } from 'commander';
import {
  findChebyshevBall,
  findRelativeInterior,
  findRestrictedFace,
  interiorLp,
  locatePoint,
  shootRay,
  slacksAt,
  type Rational,
} from '../../../engine/index.ts';
import { addMemoryFlag, numberList, rowList } from '../../flags.ts';
import { inputCommand } from '../../input.ts';
import { usageError, type Io } from '../../io.ts';
import { fromOne, representationJson } from '../../json.ts';
import { polyhedronText } from '../../output.ts';
import type { Words } from '../../words.ts';
import { answerWith, type Answer, type Question } from './question.ts';

interface InteriorFlags {
  readonly lp?: boolean;
  readonly bound?: Rational[];
  readonly chebyshev?: boolean;
}

const ACCURACY = {
  exact: [],
  approximate: ['approximate: this ball fits, and its radius is the largest to 11 digits'],
  'lower-bound': ['lower bound: this ball fits, but within the affine hull a larger one may'],
};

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
    )
    .addOption(
      new Option('--chebyshev', 'find the centre and radius of a largest ball in the set').conflicts([
        'lp',
        'bound',
        'float',
        'tolerance',
      ]),
    );
  answerWith<InteriorFlags>(addMemoryFlag(interior), io, (question, { lp, bound, chebyshev }) => {
    if (chebyshev) return chebyshevBall(question);
    if (!lp) return relativeInterior(question);
    if (bound && bound.length !== 1) throw usageError('--bound takes one number.');
    const program = interiorLp(question.polyhedron, bound?.[0]);
    let slack = 'slack';
    while (question.variables.includes(slack)) slack += '_';
    const variables = [...question.variables, slack];
    return {
      json: () => representationJson(program, variables),
      text: { file: () => polyhedronText(program, { variables, decimals: question.decimals }) },
    };
  });

  const face = inputCommand(
    program,
    'restricted-face',
    'find a point with some rows tight and others strict, or prove there is none',
  )
    .option('--tight <rows>', 'the rows that must be zero, such as 1,3,5-7', '')
    .option('--strict <rows>', 'the rows that must be positive', '');
  answerWith<{ tight: string; strict: string }>(addMemoryFlag(face), io, (question, flags) => {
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
  const { polyhedron, options } = question;
  const found = findRelativeInterior(polyhedron, options);
  if (found.empty) return question.empty(found.conflict, { dimension: -1, point: null });
  return {
    json: () => ({ ...found, implicit: fromOne(found.implicit), basis: fromOne(found.basis) }),
    text: (words) => [
      `dimension: ${found.dimension}`,
      words.pointLine('point:', found.point),
      ...found.equations.map((row) => `equation: ${words.derivedRow('H', row, true)}`),
      `implicit linearity: ${words.rows(found.implicit)}`,
    ],
  };
}

function chebyshevBall(question: Question): Answer {
  const ball = findChebyshevBall(question.polyhedron, question.options);
  if (ball.empty) return question.empty(ball.conflict, { dimension: -1, centre: null });
  const { dimension, centre, radius, accuracy, limiting, direction } = ball;
  const isFlat = dimension < question.polyhedron.ambientDimension;
  return {
    json: () => ({ ...ball, limiting: fromOne(limiting) }),
    text: (words) => [
      `dimension: ${dimension}${isFlat ? ', so the ball lies within the affine hull' : ''}`,
      words.pointLine('centre:', centre),
      `radius: ${radius ? words.number(radius) : 'unbounded, growing by 1 for each step of the centre along the direction'}`,
      ...ACCURACY[accuracy],
      direction ? words.pointLine('direction:', direction) : `limited by: ${words.rows(limiting)}`,
    ],
  };
}

function restrictedFace(question: Question, tight: number[], strict: number[]): Answer {
  const found = findRestrictedFace(question.polyhedron, { tight, strict }, question.options);
  if (found.exists) return { json: () => found, text: (words) => [`Yes: ${words.witness(found)}.`] };
  const { row, multipliers } = found;
  const cause = (words: Words) =>
    row === undefined
      ? words.contradiction(multipliers)
      : `${words.label(row)} cannot be strict, since adding ${words.sum(multipliers)} to it gives a constant of at most 0`;
  return {
    json: () => ({ ...found, row: row === undefined ? undefined : row + 1 }),
    text: (words) => [`No: ${cause(words)}.`],
  };
}

function location(question: Question, point: Rational[]): Answer {
  const { polyhedron, options } = question;
  const found = locatePoint(polyhedron, point, options);
  const slacks = polyhedron.kind === 'H' ? slacksAt(polyhedron, point) : undefined;
  if (found.place === 'outside') {
    return {
      json: () => ({ ...found, violated: fromOne(found.violated), slacks }),
      text: (words) => {
        if (!slacks)
          return [`Outside: ${words.derivedRow('H', found.inequality)} separates it from the generators.`];
        const lines = found.violated.map(
          (row) => `  ${words.row(row)}  [slack ${words.number(slacks[row])}]`,
        );
        return [['Outside. It violates:', ...lines].join('\n')];
      },
    };
  }
  const { rows, dimension } = found.face;
  return {
    json: () => ({ ...found, face: { rows: fromOne(rows), dimension }, slacks }),
    text: (words) => [
      found.place === 'interior'
        ? 'In the relative interior.'
        : `On the boundary, in a face of dimension ${dimension}.`,
      `${slacks ? 'tight rows' : 'generators of the face'}: ${words.rows(rows)}`,
      ...(found.multipliers ? [`point = ${words.sum(found.multipliers)}`] : []),
    ],
  };
}

function shot(question: Question, origin: Rational[], direction: Rational[]): Answer {
  const found = shootRay(question.polyhedron, origin, direction, question.options);
  const ignored = fromOne(found.ignored);
  const note = (words: Words) =>
    ignored.length > 0 ? [`ignored, as the origin violates them: ${words.rows(found.ignored)}`] : [];
  if (!found.hit)
    return {
      json: () => ({ ...found, ignored }),
      text: (words) => ['The ray leaves no row.', ...note(words)],
    };
  return {
    json: () => ({ ...found, row: found.row + 1, ties: fromOne(found.ties), ignored }),
    text: (words) => [
      words.row(found.row),
      `step: ${words.number(found.step)}`,
      words.pointLine('point:', found.point),
      ...(found.ties.length > 1 ? [`rows left at that point: ${words.rows(found.ties)}`] : []),
      ...note(words),
    ],
  };
}
