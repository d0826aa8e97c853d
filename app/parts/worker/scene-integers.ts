import { integerHullMarks, latticeMarks } from '../../../engine/drawing/overlays/lattice.ts';
import type { Mark } from '../../../engine/drawing/marks.ts';
import type { Space } from '../../../engine/drawing/space.ts';
import { FacetryError } from '../../../engine/errors.ts';
import { list } from '../../../engine/formats/words.ts';
import { solveIntegerProgram, type IntegerSolution } from '../../../engine/lp/integer/solve.ts';
import { roundRows } from '../../../engine/lp/integer/whole-rows.ts';
import type { Representation } from '../../../engine/model/representation.ts';
import { strictRows } from '../../../engine/model/strict-rows.ts';
import type { Session } from '../../core/worker/session.ts';
import { labellerOf } from './scene-shown.ts';

/** The picture waits for this search, so it is short. The headline has one of its own. */
const MAX_NODES = 1000;

/** H rows with the same integer points as the text, strict rows included. */
function closedSystem({ input, document, conversion }: Session): Representation {
  const strict = strictRows(document);
  return input.kind === 'V' ? conversion.output : roundRows(input, document.integers, strict, strict);
}

const hullOf = (session: Session) =>
  integerHullMarks(session.solved(closedSystem), session.document.integers);

function solutionOf({ input, document }: Session): IntegerSolution | undefined {
  if (!input.objective) return undefined;
  try {
    return solveIntegerProgram(input, {
      integers: document.integers,
      strict: strictRows(document),
      maxNodes: MAX_NODES,
    });
  } catch (error) {
    // The headline says why a strict row leaves no answer.
    if (error instanceof FacetryError && error.code === 'undefined') return undefined;
    throw error;
  }
}

function optimumMarks(session: Session, solution?: IntegerSolution): Mark[] {
  if (solution?.status !== 'optimal') return [];
  const { objective, value, point: at } = solution;
  const label = labellerOf(session)(
    ({ number, point }) => `integer ${objective.sense.slice(0, 3)} ${number(value)} at ${point(at)}`,
  );
  return [{ kind: 'point', role: 'integer-optimum', at, label }];
}

/** The integer points, their hull and the best of them, and a sentence about whichever is left out. */
export function integerMarks(
  session: Session,
  space: Space,
  withOptimum: boolean,
): { marks: Mark[]; omitted?: string } {
  const points = latticeMarks(session.solved(closedSystem), session.document.integers, space);
  const hull = session.solved(hullOf);
  const solution = withOptimum ? session.solved(solutionOf) : undefined;
  const missing = [
    !points && 'the integer points',
    !hull && 'the integer hull',
    solution?.status === 'limit' && 'the integer optimum',
  ].filter((part) => part !== false);
  return {
    marks: [...(hull ?? []), ...(points ?? []), ...optimumMarks(session, solution)],
    omitted: missing.length > 0 ? `The region is too large to draw ${list(missing)}.` : undefined,
  };
}
