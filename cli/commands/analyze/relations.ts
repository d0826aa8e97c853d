import type { Command } from 'commander';
import {
  contains,
  findAdjacency,
  findWeakAdjacency,
  writeSetFamily,
  type Containment,
  type RowSet,
  type Separation,
} from '../../../engine/index.ts';
import { addLimitFlags } from '../../flags.ts';
import { inputCommand, readInput } from '../../input.ts';
import { usageError, type Io } from '../../io.ts';
import type { NamedWords, Words } from '../../words.ts';
import { answerWith } from './question.ts';

const SENTENCES = {
  equal: 'The two are the same set.',
  contains: 'The first contains the second, and is larger.',
  contained: 'The first lies in the second, which is larger.',
  neither: 'Neither contains the other.',
};

export function registerRelations(program: Command, io: Io): void {
  const graph = inputCommand(program, 'graph', 'find which rows are adjacent, without converting')
    .option('--weak', 'join facets that share any point, or generators that share a facet')
    .option('--compressed', 'list the complement of a set where that is shorter');
  answerWith<{ weak?: boolean; compressed?: boolean }>(graph, io, ({ polyhedron, options }, flags) => {
    const found = (flags.weak ? findWeakAdjacency : findAdjacency)(polyhedron, options);
    const edgesAt = (neighbours: readonly number[], row: number) =>
      neighbours.filter((other) => other > row).map((other) => [row + 1, other + 1]);
    return {
      json: () => ({ edges: found.sets.flatMap(edgesAt) }),
      text: () => [writeSetFamily(found, flags).trimEnd()],
      sequel: (names) => (names.hasRowNames ? neighbourComments(found.sets, names) : []),
    };
  });

  const compare = inputCommand(
    program,
    'compare',
    'say whether two polyhedra are equal, or one contains the other',
  );
  compare.argument('<other>', 'the second polyhedron, of either kind');
  answerWith(addLimitFlags(compare), io, async (question, flags) => {
    const [file, other] = compare.args;
    if (file === '-' && other === '-') throw usageError('Only one of the two files can be standard input.');
    const { polyhedron: first, options } = question;
    const second = (await readInput(other, flags, io)).representation;
    const onlyInSecond = witnessOf(contains(first, second, options));
    const onlyInFirst = witnessOf(contains(second, first, options));
    const relation = onlyInFirst
      ? onlyInSecond
        ? 'neither'
        : 'contains'
      : onlyInSecond
        ? 'contained'
        : 'equal';
    return {
      json: () => ({ relation, onlyInFirst, onlyInSecond }),
      text: (words) => [
        SENTENCES[relation],
        ...witnessLines(words, onlyInFirst, 'first', 'second'),
        ...witnessLines(words, onlyInSecond, 'second', 'first'),
      ],
    };
  });
}

/** As comments, so that the text is still a set family. */
function neighbourComments(sets: readonly RowSet[], names: NamedWords): string[] {
  return sets.flatMap((neighbours, row) =>
    neighbours.length > 0
      ? [`* ${names.label(row)} is adjacent to ${names.listRows(neighbours, Infinity)}`]
      : [],
  );
}

function witnessOf(result: Containment): Separation | null {
  return result.contains ? null : { point: result.point, inequality: result.inequality };
}

function witnessLines(words: Words, witness: Separation | null, own: string, other: string): string[] {
  if (!witness) return [];
  return [
    `${words.tuple(witness.point)} is in the ${own} only: the ${other} satisfies ${words.derivedRow('H', witness.inequality)}.`,
  ];
}
