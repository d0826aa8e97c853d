import { wholeMultipliers } from '../../../../engine/analyze/whole-multipliers.ts';
import { listRows, rowLabel } from '../../../../engine/formats/names.ts';
import type { Dictionary } from '../../../../engine/lp/walk/dictionary.ts';
import { improvingEdges } from '../../../../engine/lp/walk/primal.ts';
import type { RecordedPivot, WalkEnd } from '../../../../engine/lp/walk/record.ts';
import { divide, magnitude, negate } from '../../../../engine/numbers/rational.ts';
import { supportOf, toPrimitive, toRationals, type Vector } from '../../../../engine/numbers/vectors.ts';
import type { Session } from '../../../core/worker/session.ts';
import { capitalize, count, list } from '../../../../engine/formats/words.ts';
import { namesOf } from './simplex-names.ts';
import type { SimplexRule, Telling } from './step.ts';
import { directionText, numberText, placeText, relate, rowTitle, valueText } from './wording.ts';

/** One dictionary of a walk, with the pivot that follows it or else how the walk ends. */
export interface Position {
  readonly rule: SimplexRule;
  readonly index: number;
  readonly dictionary: Dictionary;
  readonly pivot?: RecordedPivot;
  readonly end?: WalkEnd;
  /** The number of different points so far. */
  readonly visited: number;
}

export const isPrimal = (rule: SimplexRule) => rule !== 'dual-simplex' && rule !== 'criss-cross';

/** While phase one holds the objective in the basis: the way in which it improves along the other members. */
export function heldDirection({ basis, variables, sense }: Dictionary): Vector | undefined {
  const column = basis.findIndex(({ kind }) => kind === 'objective');
  if (column < 0) return undefined;
  const rates = variables.map((line) => (sense === 'maximize' ? line[column + 1] : negate(line[column + 1])));
  return toRationals(toPrimitive(rates));
}

const DEGENERATE = { tone: 'warning', text: 'Degenerate pivot' } as const;
const CYCLING = { tone: 'danger', text: 'Cycling' } as const;

function primalPivot(
  session: Session,
  { rule, dictionary }: Position,
  { column, degenerate }: RecordedPivot,
  row: number,
) {
  const names = session.cached(namesOf);
  const [enters, leaves] = [names.of(dictionary.basis[column]), names.row(row)];
  const edges = improvingEdges(dictionary);
  const rate = numberText(session, magnitude(dictionary.objective[column + 1]));
  const reasons: Partial<Record<SimplexRule, string>> = {
    dantzig: `has the best rate, ${rate}`,
    bland: `comes first, by its row, of those that improve ${names.objective}`,
  };
  const reason =
    edges.length === 1
      ? `alone improves ${names.objective}`
      : (reasons[rule] ?? `improves ${names.objective} at the rate ${rate}`);
  const opening = `At ${placeText(session, dictionary.point)}, ${enters} ${reason}, and enters`;
  if (degenerate)
    return `${opening}; but ${leaves} is 0 already and leaves at once, so the basis changes and the point does not.`;
  const line = dictionary.slacks[row];
  const step = numberText(session, magnitude(divide(line[0], line[column + 1])));
  const tied = (edges.find((edge) => edge.column === column)?.blocking ?? []).filter(
    (other) => other !== row,
  );
  const tie =
    tied.length > 0
      ? ` (in a tie with ${list(tied.slice(0, 4).map(names.row))}${tied.length > 4 ? ', among others' : ''})`
      : '';
  return `${opening}; ${leaves} is the first to fall to 0${tie}, at ${relate(enters, '=', step)}, and leaves.`;
}

/** Whether the fault with the least row number is an improving edge, and not a violated row. */
function mendsAnEdge(
  { basis, objective, sense, violated, equations }: Dictionary,
  { column, goal }: RecordedPivot,
) {
  const member = basis[column];
  const gain = sense === 'maximize' ? objective[column + 1].num : -objective[column + 1].num;
  if (goal !== 'optimum' || gain <= 0n || member.kind !== 'row' || equations.includes(member.row))
    return false;
  return violated.every((row) => member.row < row);
}

function solverPivot(session: Session, { dictionary }: Position, pivot: RecordedPivot): string {
  const names = session.cached(namesOf);
  const { column, entering, phase, goal, degenerate } = pivot;
  const released = dictionary.basis[column];
  const [enters, leaves, z] = [names.of(released), names.of(entering), names.objective];
  if (entering.kind !== 'row') {
    return `An edge still improves ${z}, so ${z} is held in place of ${enters}, to look for an improving direction that no row blocks.`;
  }
  const row = rowLabel(session.document, entering.row);
  if (phase === 'setup') {
    const what = dictionary.equations.includes(entering.row)
      ? `the equation in ${row} is imposed`
      : `${row} is made tight`;
    return `To reach a point that rows alone determine, ${what} in place of holding the coordinate ${enters} at 0.`;
  }
  if (phase === 'phaseOne') {
    return released.kind === 'objective'
      ? `${rowTitle(session, entering.row)} blocks every improving direction that is left, so ${leaves} takes the place of ${z}, and then no edge improves.`
      : `${rowTitle(session, entering.row)} blocks the improving direction ${directionText(session, heldDirection(dictionary) ?? [])}, so ${leaves} leaves and ${enters} enters, which turns the direction along that row.`;
  }
  const at = placeText(session, dictionary.point);
  const same = degenerate ? `, and ${z} stays as it is` : '';
  if (phase === 'crissCross' && mendsAnEdge(dictionary, pivot)) {
    return `At ${at} the first fault is that ${enters} improves ${z}: it enters, and ${leaves}, the first that it lowers, leaves with no ratio test${same}.`;
  }
  const fault = `violates ${row}, with ${relate(leaves, '=', numberText(session, dictionary.slacks[entering.row][0]))}`;
  if (goal === 'feasible point') {
    return `An improving ray is known, so only a feasible point is needed: ${at} ${fault}, so ${leaves} leaves and ${enters} enters.`;
  }
  return phase === 'crissCross'
    ? `The first fault is that ${at} ${fault}: ${leaves} leaves, and ${enters}, the first that raises it, enters${same}.`
    : `${capitalize(at)} ${fault}, so ${leaves} leaves; ${enters} raises it at the least cost to ${z}, and enters${same}.`;
}

/** The walk's multipliers add up to 0 >= 1, so their whole multiples add up to 0 >= factor. */
export function tellInfeasible(session: Session, multipliers: Vector): Telling {
  const rows = listRows(session.document, supportOf(multipliers));
  const total = numberText(session, wholeMultipliers(multipliers).factor);
  return {
    title: 'Done',
    sentence: `There is no feasible point: multiples of ${rows} add up to ${relate('0', '≥', total)}.`,
    callout: { tone: 'danger', text: 'Infeasible' },
  };
}

function ending(session: Session, { rule, index, dictionary, visited }: Position, end: WalkEnd): Telling {
  const names = session.cached(namesOf);
  const at = placeText(session, dictionary.point);
  const z = names.objective;
  const value = relate(z, '=', valueText(session, dictionary.value));
  switch (end.status) {
    case 'optimal': {
      const corner = dictionary.basis.every(({ kind }) => kind === 'row') ? 'vertex' : 'point';
      const tour = isPrimal(rule) ? ` and ${count(visited, corner)}` : '';
      const why = isPrimal(rule)
        ? `No variable improves ${z}`
        : `No row is violated and no variable improves ${z}`;
      const sentence = `${why}, so ${at} is optimal with ${value}, after ${count(index, 'pivot')}${tour}.`;
      return { title: 'Done', sentence, callout: { tone: 'success', text: 'Optimal' } };
    }
    case 'unbounded': {
      const cause =
        end.column === undefined
          ? `${capitalize(at)} is feasible`
          : `${names.of(dictionary.basis[end.column])} improves ${z} from ${at}`;
      const sentence = `${cause}, and no row blocks the direction ${directionText(session, end.direction)}, along which ${z} improves without end.`;
      return { title: 'Done', sentence, callout: { tone: 'warning', text: 'Unbounded' } };
    }
    case 'infeasible':
      return tellInfeasible(session, end.multipliers);
    case 'cycling': {
      const sentence = `After ${count(end.period, 'degenerate pivot')} this is the same dictionary again, so the rule would go round for ever at ${at}; Bland’s rule never does.`;
      return { title: 'Stuck', sentence, callout: CYCLING };
    }
    case 'limit': {
      const sentence = `The walk-through stops at its limit of ${count(index, 'pivot')} for a program of this size, with ${value}.`;
      return { title: 'Stopped', sentence, callout: { tone: 'warning', text: 'Limit' } };
    }
    case 'open': {
      const sentence = end.period
        ? `Your last ${count(end.period, 'pivot')} led back to the same dictionary at ${at}, so pick another way out.`
        : `At ${at}, with ${value}, pick a pivot in the dictionary: a column that improves ${z}, and the line that falls to 0 first.`;
      return { title: 'Your turn', sentence, callout: end.period ? CYCLING : undefined };
    }
  }
}

const PHASES = {
  setup: 'setting up',
  phaseOne: 'phase one',
  phaseTwo: 'phase two',
  crissCross: 'criss-cross',
};

export function tellSimplex(session: Session, position: Position): Telling {
  const { pivot, end = { status: 'limit' }, index } = position;
  if (!pivot) return ending(session, position, end);
  return {
    title: `Pivot ${count(index + 1)}${pivot.phase ? `, ${PHASES[pivot.phase]}` : ''}`,
    sentence:
      !pivot.phase && pivot.entering.kind === 'row'
        ? primalPivot(session, position, pivot, pivot.entering.row)
        : solverPivot(session, position, pivot),
    callout: pivot.degenerate ? DEGENERATE : undefined,
  };
}
