import type { Command } from 'commander';
import { integerHull, latticePoints, type LatticePoints } from '../../../engine/index.ts';
import { addLimitFlags, DECIMALS_FLAG, workOptions } from '../../flags.ts';
import { inputCommand, readInput } from '../../input.ts';
import type { Io } from '../../io.ts';
import { JSON_FLAG, printJson } from '../../json.ts';
import { coordinateKey } from '../../output.ts';
import { namesOf, printConstruction, printLines, vectorText, type WorkFlags } from './common.ts';

/** A finite list is generator text, which can be read back. */
function latticeLines(result: LatticePoints): string[] {
  if (result.status === 'infinite') {
    const { point, direction } = result;
    return [
      `# infinitely many lattice points, such as ${vectorText(point)} + k ${vectorText(direction)} for k = 0, 1, 2, ..`,
    ];
  }
  const { length } = result.points;
  return [
    `# ${length} lattice point${length === 1 ? '' : 's'}`,
    ...result.points.map((point) => vectorText(point)),
  ];
}

export function registerLattice(program: Command, io: Io): void {
  const exactCommand = (name: string, description: string) =>
    addLimitFlags(inputCommand(program, name, description))
      .option(...JSON_FLAG)
      .option(...DECIMALS_FLAG);

  exactCommand('lattice-points', 'list the points with whole coordinates').action(
    async (file: string, flags: WorkFlags) => {
      const document = await readInput(file, flags, io);
      const result = latticePoints(document.representation, workOptions(flags, io));
      if (flags.json) printJson(io, { ...result, variables: document.variables });
      else printLines(io, [...latticeLines(result), ...coordinateKey(document).map((line) => `# ${line}`)]);
    },
  );

  exactCommand('integer-hull', 'find the convex hull of the lattice points').action(
    async (file: string, flags: WorkFlags) => {
      const document = await readInput(file, flags, io);
      printConstruction(
        io,
        flags,
        integerHull(document.representation, workOptions(flags, io)),
        namesOf(document),
      );
    },
  );
}
