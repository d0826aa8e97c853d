import { wholeMultipliers } from '../../../../engine/analyze/whole-multipliers.ts';
import { rowLabel } from '../../../../engine/formats/names.ts';
import { homogeneous } from '../../../../engine/drawing/chart.ts';
import { dictionaryAt } from '../../../../engine/lp/walk/dictionary.ts';
import type { PrimalPivot } from '../../../../engine/lp/walk/primal.ts';
import { basisAfter, recordPrimal, recordSolver } from '../../../../engine/lp/walk/record.ts';
import { ZERO } from '../../../../engine/numbers/rational.ts';
import { toRowSet } from '../../../../engine/numbers/row-sets.ts';
import { supportOf, type Vector } from '../../../../engine/numbers/vectors.ts';
import type { Session } from '../../../core/worker/session.ts';
import { chartFor, inputLandmarks, spaceFor, withNear } from './canvas.ts';
import { columnSum } from './column-sum.ts';
import { writeDictionary } from './simplex-dictionary.ts';
import { drawWalk } from './simplex-picture.ts';
import { isPrimal, tellInfeasible, tellSimplex, type Position } from './simplex-words.ts';
import type { SimplexRule, Step } from './step.ts';

const MAX_PIVOTS = 5000;
/** Each pivot costs about a whole dictionary, so a larger program gets fewer. */
const MAX_ENTRIES = 3_000_000;
/** A basic point this many times farther out than the polyhedron is large is still in the frame. */
const REACH = 16;

function walkOf(session: Session, rule: SimplexRule, choices: readonly PrimalPivot[]) {
  const { input } = session;
  const entries = (input.rows.length + 1) * (input.ambientDimension + 1);
  const maxPivots = Math.min(MAX_PIVOTS, Math.max(100, Math.floor(MAX_ENTRIES / entries)));
  // Only the three coordinates that the picture shows are kept.
  const path: Vector[] = [];
  const onPoint = (point: Vector) => {
    path.push(point.map((coordinate, j) => (j < 3 ? coordinate : ZERO)));
    session.options.onProgress?.({ task: 'Pivoting', done: path.length, total: 0 });
  };
  const walk =
    rule === 'dual-simplex' || rule === 'criss-cross'
      ? recordSolver(input, rule, { maxPivots, onPoint })
      : recordPrimal(input, rule === 'student' ? choices : rule, { maxPivots, onPoint });
  const chart = chartFor(input);
  const landmarks = withNear(chart, session.solved(inputLandmarks), path.map(homogeneous), REACH);
  return { ...walk, path, space: spaceFor(chart, landmarks) };
}

function refutation(session: Session, multipliers: Vector) {
  const { rows, linearity } = session.input;
  const used = supportOf(multipliers);
  const factors = wholeMultipliers(multipliers).multipliers;
  const summands = used.map((row) => ({
    name: rowLabel(session.document, row),
    factor: factors[row],
    row: rows[row],
    linear: linearity.includes(row),
  }));
  return { rows: used, others: [], sum: columnSum(session, summands) };
}

export function simplexStep(
  session: Session,
  rule: SimplexRule,
  choices: readonly PrimalPivot[],
  wanted: number,
): Step {
  const { start, pivots, end, path, space } = session.solved(walkOf, rule, choices);
  const index = Math.min(wanted, pivots.length);
  const pivot = pivots.at(index);
  const proof =
    !pivot && end.status === 'infeasible'
      ? { ...tellInfeasible(session, end.multipliers), ...refutation(session, end.multipliers) }
      : undefined;
  const common = { index, count: pivots.length + 1, groups: [] };
  if (!start && proof)
    return { ...common, ...proof, picture: drawWalk(session, space, [], undefined, proof.rows) };

  const dictionary = dictionaryAt(session.input, basisAfter(start ?? [], pivots, index));
  const visited = isPrimal(rule)
    ? 1 + pivots.slice(0, index).filter(({ degenerate }) => !degenerate).length
    : 0;
  const position: Position = { rule, index, dictionary, pivot, end: pivot ? undefined : end, visited };
  const tight = toRowSet(dictionary.basis.flatMap((member) => (member.kind === 'row' ? [member.row] : [])));
  const rows = pivot?.entering.kind === 'row' ? [pivot.entering.row] : [];
  return {
    ...common,
    ...tellSimplex(session, position),
    rows: pivot ? rows : tight,
    others: pivot ? tight : [],
    ...proof,
    cycling: !pivot && end.status === 'cycling',
    dictionary: writeDictionary(session, position, start ?? []),
    picture: drawWalk(session, space, path.slice(0, index + 2), position, proof?.rows ?? rows),
  };
}
