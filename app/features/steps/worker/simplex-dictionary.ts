import type { Quantity } from '../../../../engine/lp/walk/dictionary.ts';
import { improvingEdges, type ImprovingEdge } from '../../../../engine/lp/walk/primal.ts';
import { divide, negate } from '../../../../engine/numbers/rational.ts';
import { range, toRowSet } from '../../../../engine/numbers/row-sets.ts';
import type { Vector } from '../../../../engine/numbers/vectors.ts';
import type { Session } from '../../../core/worker/session.ts';
import { shownOrder, showsDecimals } from '../../../core/worker/writing.ts';
import { namesOf } from './simplex-names.ts';
import { isPrimal, type Position } from './simplex-words.ts';
import type { DictionaryEntry, DictionaryLine, DictionaryView } from './step.ts';
import { numberText, relate, termOf, writePoint } from './wording.ts';

const MAX_LINES = 30;

/** The pivot on an entry, or why the primal method may not make it. */
function judge(
  session: Session,
  { dictionary }: Position,
  edge: ImprovingEdge | undefined,
  column: number,
  row: number,
): DictionaryEntry['choice'] {
  const names = session.cached(namesOf);
  const [enters, leaves] = [names.of(dictionary.basis[column]), names.row(row)];
  if (!edge)
    return `Raising ${enters} does not improve ${names.objective}: look at its sign in the last line.`;
  if (edge.blocking.includes(row)) return { column, entering: row };
  if (dictionary.slacks[row][column + 1].num > 0n || !edge.step)
    return `${leaves} grows with ${enters}, so it never falls to 0.`;
  const first = names.row(edge.blocking[0]);
  return `${first} falls to 0 before ${leaves} does, at ${relate(enters, '=', numberText(session, edge.step))}; this pivot would make ${first} negative.`;
}

/** The columns of a whole walk: first those that start with a variable, in the user's order. */
function columnOrder(session: Session, start: readonly Quantity[]): number[] {
  const names = session.cached(namesOf);
  const places = new Map(
    session.cached(shownOrder).map((j, place) => [session.document.variables[j], place]),
  );
  const placeOf = (column: number) => places.get(names.of(start[column])) ?? places.size;
  return range(start.length).sort((a, b) => placeOf(a) - placeOf(b));
}

/** Basic variables in terms of the nonbasic ones, over the objective. The slack of an equation is 0, and has no column. */
export function writeDictionary(
  session: Session,
  position: Position,
  start: readonly Quantity[],
): DictionaryView {
  const names = session.cached(namesOf);
  const { rule, dictionary, pivot, end } = position;
  const { basis, slacks, variables, equations, violated } = dictionary;
  const columns = columnOrder(session, start).filter(
    (k) => basis[k].kind !== 'row' || !equations.includes(basis[k].row),
  );
  const held = new Set(basis.flatMap((member) => (member.kind === 'variable' ? [member.variable] : [])));
  const nonbasic = new Set(
    basis.map((member) =>
      member.kind === 'row'
        ? member.row
        : member.kind === 'variable'
          ? names.signRows.get(member.variable)
          : undefined,
    ),
  );
  const entering = pivot?.column ?? (end?.status === 'unbounded' ? end.column : undefined);
  const leaving = pivot?.entering.kind === 'row' ? pivot.entering.row : undefined;
  const edges = rule === 'student' ? improvingEdges(dictionary) : [];
  const choosing = edges.length > 0 && end?.status !== 'unbounded';

  const lineOf = (kind: DictionaryLine['kind'], name: string, line: Vector): DictionaryLine => ({
    kind,
    name,
    constant: numberText(session, line[0]),
    entries: columns.map((k) => termOf(session, line[k + 1], names.of(basis[k]))),
  });
  const slackLine = (row: number): DictionaryLine => {
    const line = lineOf('slack', names.row(row), slacks[row]);
    const rate = entering === undefined || !isPrimal(rule) ? undefined : slacks[row][entering + 1];
    const choiceAt = (column: number) =>
      judge(
        session,
        position,
        edges.find((edge) => edge.column === column),
        column,
        row,
      );
    return {
      ...line,
      entries: line.entries.map((entry, k) =>
        choosing && entry.sign ? { ...entry, choice: choiceAt(columns[k]) } : entry,
      ),
      leaving: row === leaving,
      violated: violated.includes(row),
      ratio:
        pivot && rate && rate.num < 0n
          ? numberText(session, divide(slacks[row][0], negate(rate)))
          : undefined,
    };
  };

  const basic = range(slacks.length).filter((row) => !nonbasic.has(row));
  const needed = [
    ...(leaving === undefined ? [] : [leaving]),
    ...edges.map(({ blocking }) => blocking.slice(0, 3)).flat(),
  ];
  const rows = toRowSet([...needed, ...[...new Set([...violated, ...basic])].slice(0, MAX_LINES)]).filter(
    (row) => !nonbasic.has(row),
  );
  const free = session.cached(shownOrder).filter((j) => !names.signRows.has(j) && !held.has(j));
  const notes = [
    `Each ${names.slack} is the slack of the row in its subscript. The variables on the right are 0.`,
    showsDecimals(session) && 'A number with no short decimal stays a fraction, so that every line is exact.',
    basis.some(({ kind }) => kind === 'objective') &&
      `Phase one counts ${names.of({ kind: 'objective' })}, the objective’s change from the origin, among them.`,
    free.length > 0 && 'Variables in grey may take any sign, and never leave.',
  ];
  return {
    lines: [
      ...free.map((j) => lineOf('free', session.document.variables[j], variables[j])),
      ...rows.map(slackLine),
      {
        ...lineOf('objective', names.objective, dictionary.objective),
        leaving: pivot?.entering.kind === 'objective',
      },
    ],
    omitted: basic.length - rows.length,
    entering: entering === undefined ? undefined : columns.indexOf(entering),
    point: writePoint(session, dictionary.point),
    note: notes.filter((note) => note !== false).join(' '),
  };
}
