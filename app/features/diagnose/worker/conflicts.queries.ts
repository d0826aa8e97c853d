import { applyRepair, type RepairedText } from '../../../../engine/analyze/diagnose/apply-repair.ts';
import { findRepair } from '../../../../engine/analyze/diagnose/repair.ts';
import {
  findAnotherConflict,
  findInfeasibleSubset,
  type Conflict,
} from '../../../../engine/analyze/infeasible-subset.ts';
import { rowLabel, rowName } from '../../../../engine/formats/names.ts';
import { capitalize } from '../../../../engine/formats/words.ts';
import { findBounds } from '../../../../engine/model/bounds.ts';
import { toRowSet, type RowSet } from '../../../../engine/numbers/row-sets.ts';
import { subtract, type Rational } from '../../../../engine/numbers/rational.ts';
import { conflictText } from '../../../core/worker/conflict.ts';
import type { Session } from '../../../core/worker/session.ts';
import { wholeSumOf, type Sum } from '../../../core/worker/sums.ts';
import { inputRowText, writeBriefly, type Written } from '../../../core/worker/writing.ts';

/** The rows that the user knows to be right. They take no blame, and a repair does not move them. */
export interface Trust {
  readonly rows: RowSet;
  readonly bounds: boolean;
}

const boundsOf = ({ document }: Session): ReadonlySet<number> => new Set(findBounds(document));

function trustedRows(session: Session, { rows, bounds }: Trust): RowSet {
  const present = rows.filter((row) => row < session.input.rows.length);
  return toRowSet([...present, ...(bounds ? session.cached(boundsOf) : [])]);
}

/** The conflicts found so far under one trust, to which `conflictAt` adds. */
function conflictsUnder(session: Session, trust: Trust): Conflict[] {
  const trusted = trustedRows(session, trust);
  const found = trusted.length > 0 && findInfeasibleSubset(session.input, { ...session.options, trusted });
  const first = found ? found.empty && found.conflict : session.conflict;
  return first ? [first] : [];
}

function conflictAt(session: Session, trust: Trust, wanted: number): readonly Conflict[] {
  const known = session.solved(conflictsUnder, trust);
  const options = { ...session.options, trusted: trustedRows(session, trust) };
  while (known.length > 0 && known.length <= wanted) {
    const other = findAnotherConflict(
      session.input,
      known.map(({ rows }) => rows),
      options,
    );
    if (!other) break;
    known.push(other);
  }
  return known;
}

export interface Blame {
  /** From 0. It is less than was asked for if there is no other conflict. */
  readonly place: number;
  readonly reason: string;
  /** The rows that are blamed, and the trusted ones that the proof also uses. */
  readonly constraints: RowSet;
  readonly bounds: RowSet;
  readonly trusted: RowSet;
  /** By row. A bound has no name, and is short enough to stand for itself. */
  readonly boundTexts: Readonly<Partial<Record<number, string>>>;
  readonly sum: Sum;
}

/** For inequalities. Null if the set is not empty. */
export function blame(
  session: Session,
  { trust, place: wanted }: { trust: Trust; place: number },
): Blame | null {
  const known = session.input.kind === 'H' ? conflictAt(session, trust, wanted) : [];
  if (known.length === 0) return null;
  const place = Math.min(wanted, known.length - 1);
  const { rows, multipliers } = known[place];
  const [isTrusted, isBound] = [new Set(trustedRows(session, trust)), session.cached(boundsOf)];
  const blamed = rows.filter((row) => !isTrusted.has(row));
  const text =
    blamed.length === rows.length
      ? conflictText(session, rows)
      : blamed.length === 0
        ? 'the rows that you trust contradict each other'
        : `${conflictText(session, blamed)}, given the rows that you trust`;
  const isNamed = blamed.some((row) => rowName(session.document, row) !== undefined);
  return {
    place,
    reason: isNamed ? text : capitalize(text),
    constraints: blamed.filter((row) => !isBound.has(row)),
    bounds: blamed.filter((row) => isBound.has(row)),
    trusted: rows.filter((row) => isTrusted.has(row)),
    boundTexts: Object.fromEntries(
      rows.filter((row) => isBound.has(row)).map((row) => [row, inputRowText(session, row)]),
    ),
    sum: wholeSumOf(session, multipliers),
  };
}

export interface Move {
  readonly row: number;
  readonly name: string;
  readonly from: Written;
  readonly to: Written;
  readonly by: Written;
}

function repairUnder(session: Session, trust: Trust) {
  const { input, document, options } = session;
  if (input.kind === 'V') return undefined;
  const found = findRepair(input, { ...options, trusted: trustedRows(session, trust), model: document });
  return found.status === 'repaired' ? found : undefined;
}

/** The right sides to move. Null if the set is not empty, or if the trusted rows alone make it so. */
export function repair(session: Session, trust: Trust): { moves: Move[]; cost: Written } | null {
  const found = session.solved(repairUnder, trust);
  if (!found) return null;
  const written = (value: Rational) => writeBriefly(session, value);
  const moves = found.moves.map(({ row, from, to }) => ({
    row,
    name: rowLabel(session.document, row),
    from: written(from),
    to: written(to),
    by: written(subtract(to, from)),
  }));
  return { moves, cost: written(found.cost) };
}

export function repaired(session: Session, trust: Trust): Omit<RepairedText, 'moves'> | undefined {
  const found = session.solved(repairUnder, trust);
  return found && applyRepair(session, found, session.options);
}
