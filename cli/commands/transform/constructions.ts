import type { Command } from 'commander';
import {
  affineImage,
  hullOfUnion,
  intersection,
  minkowskiSum,
  polar,
  cartesianProduct,
  recessionCone,
  translate,
  type Polar,
  type Rational,
} from '../../../engine/index.ts';
import { numberList } from '../../flags.ts';
import { readInput } from '../../input.ts';
import type { Io } from '../../io.ts';
import {
  constructionCommand,
  namesOf,
  optionsOf,
  printConstruction,
  vectorText,
  type WorkFlags,
} from './common.ts';
import { pairCommand, readAligned, readPair } from './operands.ts';

const IN_ONE_SPACE = [
  ['intersect', 'intersect two polyhedra', intersection],
  ['hull', 'find the closed convex hull of the union of two polyhedra', hullOfUnion],
  ['sum', 'find the Minkowski sum of two polyhedra', minkowskiSum],
] as const;

function adviceOn(result: Polar): string[] {
  if (result.origin === 'interior' || result.origin === 'empty') return [];
  const fault =
    result.origin === 'boundary'
      ? 'The origin is on the boundary of the input, so this polar is unbounded.'
      : 'The origin is outside the input, so this is the polar of the convex hull of both.';
  return [
    `${fault} Pass --center to translate the input by ${vectorText(result.translation, result.arithmetic)} first.`,
  ];
}

function registerPolar(program: Command, io: Io): void {
  constructionCommand(program, 'polar', 'find the polar dual')
    .option('--center', 'if the origin is not in the relative interior, translate the input so that it is')
    .action(async (file: string, flags: WorkFlags & { center?: boolean }) => {
      const document = await readInput(file, flags, io);
      const options = optionsOf(flags, io);
      const result = polar(document.representation, options);
      if (flags.center && 'translation' in result) {
        const { translation, arithmetic } = result;
        const moved = translate(document.representation, translation, { minimal: false });
        const centred = { ...polar(moved.representation, options), translatedBy: translation };
        const comment = `The polar of the input translated by ${vectorText(translation, arithmetic)}.`;
        return printConstruction(io, flags, centred, namesOf(document), [comment]);
      }
      if (!flags.quiet) for (const advice of adviceOn(result)) io.err(`facetry: warning: ${advice}\n`);
      printConstruction(io, flags, result, namesOf(document));
    });
}

function registerMaps(program: Command, io: Io): void {
  constructionCommand(program, 'affine', 'find the image under x -> Ax + t')
    .requiredOption(
      '--matrix <rows>',
      'A, with a row for each coordinate of the image: "1 0 0; 0 1/2 1"',
      (text) => text.split(';').map(numberList),
    )
    .option('--offset <numbers>', 't (default: zero)', numberList)
    .action(async (file: string, flags: WorkFlags & { matrix: Rational[][]; offset?: Rational[] }) => {
      const { representation } = await readInput(file, flags, io);
      printConstruction(io, flags, affineImage(representation, flags, optionsOf(flags, io)));
    });

  constructionCommand(program, 'translate', 'move a polyhedron')
    .requiredOption('--by <numbers>', 'one number for each coordinate', numberList)
    .action(async (file: string, flags: WorkFlags & { by: Rational[] }) => {
      const document = await readInput(file, flags, io);
      const result = translate(document.representation, flags.by, optionsOf(flags, io));
      printConstruction(io, flags, result, namesOf(document));
    });

  constructionCommand(program, 'recession', 'find the recession cone').action(
    async (file: string, flags: WorkFlags) => {
      const document = await readInput(file, flags, io);
      printConstruction(
        io,
        flags,
        recessionCone(document.representation, optionsOf(flags, io)),
        namesOf(document),
      );
    },
  );
}

export function registerConstructions(program: Command, io: Io): void {
  registerPolar(program, io);
  for (const [name, description, construct] of IN_ONE_SPACE) {
    pairCommand(program, name, description).action(async (file: string, other: string, flags: WorkFlags) => {
      const { first, second, names } = await readAligned(file, other, flags, io);
      printConstruction(io, flags, construct(first, second, optionsOf(flags, io)), names);
    });
  }
  pairCommand(program, 'product', 'find the Cartesian product of two polyhedra').action(
    async (file: string, other: string, flags: WorkFlags) => {
      const [first, second] = await readPair(file, other, flags, io);
      const names = new Set([...(namesOf(first) ?? []), ...(namesOf(second) ?? [])]);
      const result = cartesianProduct(first.representation, second.representation, optionsOf(flags, io));
      printConstruction(
        io,
        flags,
        result,
        names.size === result.representation.ambientDimension ? [...names] : undefined,
      );
    },
  );
  registerMaps(program, io);
}
