import { wholeMultipliers } from '../../../../engine/analyze/whole-multipliers.ts';
import { homogeneous } from '../../../../engine/drawing/chart.ts';
import { rowLabel } from '../../../../engine/formats/names.ts';
import { nameColumns } from '../../../../engine/lp/walk/column-names.ts';
import { pointOf } from '../../../../engine/lp/walk/ending.ts';
import { widthOf } from '../../../../engine/lp/walk/full-tableau.ts';
import { negativeLines } from '../../../../engine/lp/walk/rules.ts';
import { walkSimplex, type SimplexMethod, type WalkOptions } from '../../../../engine/lp/walk/simplex.ts';
import type { Column } from '../../../../engine/lp/walk/standard-form.ts';
import type { Representation } from '../../../../engine/model/representation.ts';
import { complement, toRowSet } from '../../../../engine/numbers/row-sets.ts';
import { supportOf, type Vector } from '../../../../engine/numbers/vectors.ts';
import type { Session } from '../../../core/worker/session.ts';
import { chartFor, inputLandmarks, spaceFor, withNear } from './canvas.ts';
import { columnSum } from './column-sum.ts';
import { focusOf, type Context } from './simplex-context.ts';
import { remediesOf, tellEnding } from './simplex-ending.ts';
import { drawWalk, inShadow, type Waypoint } from './simplex-picture.ts';
import { praiseOf, quizOf } from './simplex-quiz.ts';
import { wantedWidth, writeStandardForm, writeTableau } from './simplex-tableau.ts';
import { tellMove, tellStandardForm } from './simplex-words.ts';
import type { Obstacle, SimplexPlan, Step } from './step.ts';

const MAX_PIVOTS = 5000;
/** Every tableau of a walk is kept. These bound the entries of one, and of them all. */
const MAX_ENTRIES = 500_000;
const MAX_KEPT = 20_000_000;
/** A pivot works out new numbers only outside the basis. A walk makes no more than these, unless in 100 pivots. */
const MAX_COMPUTED = 2_000_000;
/** A basic point this many times farther out than the polyhedron is large is still in the frame. */
const REACH = 16;

const entriesOf = ({ rows, ambientDimension }: Representation) =>
  (rows.length + 1) * (rows.length + ambientDimension);

function walkOf(session: Session, method: SimplexMethod, guide: WalkOptions['guide']) {
  const { input, document, options } = session;
  const computed = (input.rows.length + 1) * (input.ambientDimension + 1);
  const limits = [MAX_PIVOTS, MAX_KEPT / entriesOf(input), Math.max(100, MAX_COMPUTED / computed)];
  const walk = walkSimplex(document, {
    method,
    guide,
    maxPivots: Math.floor(Math.min(...limits)),
    onPivot: (done) => options.onProgress?.({ task: 'Pivoting', done, total: 0 }),
  });
  const { form, stages } = walk;
  const path = stages.map(({ tableau }): Waypoint => ({
    at: inShadow(pointOf(form, tableau)),
    outside:
      negativeLines(tableau).length > 0 ||
      tableau.lines.some(({ basic, value }) => value.num > 0n && form.columns[basic].kind === 'artificial'),
  }));
  const chart = chartFor(input);
  const points = path.map(({ at }) => homogeneous(at));
  return {
    ...walk,
    path,
    space: spaceFor(chart, withNear(chart, session.solved(inputLandmarks), points, REACH)),
  };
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

/** The input row that is tight when this column is 0, or for an artificial column met. */
function rowOf({ rows }: Representation, column: Column): number[] {
  if (column.kind !== 'variable') return [column.row];
  return column.bound !== undefined && rows[column.bound][0].num === 0n ? [column.bound] : [];
}

/** The row of the leaving variable, and those that the nonbasic variables hold tight. */
function rowsOf(context: Context) {
  const { session, form, stage } = context;
  const { lines } = stage.tableau;
  const { line } = focusOf(context);
  const nonbasic = complement(
    lines.map(({ basic }) => basic),
    widthOf(stage.tableau),
  ).map((j) => form.columns[j]);
  const isMet = (row: number) =>
    lines.every(({ basic }) => form.columns[basic].kind !== 'artificial' || form.columns[basic].row !== row);
  const tight = nonbasic.flatMap((column) =>
    column.kind === 'artificial' ? [] : rowOf(session.input, column),
  );
  return {
    rows: line === undefined ? [] : rowOf(session.input, form.columns[lines[line].basic]),
    others: toRowSet(tight.filter(isMet)),
  };
}

/** Step 0 is the standard form, and each later one a tableau. */
export function simplexStep(session: Session, plan: SimplexPlan, wanted: number, hints = 0): Step | Obstacle {
  if (entriesOf(session.input) > MAX_ENTRIES) return { obstacle: 'too-large' };
  const isStudent = plan.rule === 'student' && plan.method !== 'criss-cross';
  const guide = plan.rule === 'student' ? plan.choices : plan.rule;
  const { form, stages, path, space } = session.solved(walkOf, plan.method, guide);
  const index = Math.min(wanted, stages.length);
  const place = Math.max(0, index - 1);
  const stage = stages[place];
  const names = nameColumns(session.document, form.columns, plan.naming);
  const context: Context = { session, plan, form, names, stage, hints };
  const common = {
    index,
    count: stages.length + 1,
    groups: [],
    hidesAnswer: isStudent,
    tableauWidth: wantedWidth({ ...context, stage: stages[0] }),
  };
  if (index === 0) {
    const picture = drawWalk(context, space, { path, rows: [] });
    return {
      ...common,
      ...tellStandardForm(context),
      rows: [],
      others: [],
      tableau: writeStandardForm(context),
      picture,
    };
  }

  const { move } = stage;
  const byVertices =
    stages.every(({ side, goal }) => side === 'primal' && goal === 'objective') &&
    form.columns.every((column) => column.kind !== 'variable' || column.bound !== undefined);
  const moves = stages.filter(
    ({ tableau, move }) => 'pivot' in move && tableau.lines[move.pivot.line].value.num !== 0n,
  );
  const proof =
    move.kind === 'end' &&
    move.ending.status === 'infeasible' &&
    refutation(session, move.ending.multipliers);
  const about = proof || rowsOf(context);
  return {
    ...common,
    ...(move.kind === 'end'
      ? {
          ...tellEnding(context, move.ending, byVertices ? moves.length + 1 : undefined),
          remedies: remediesOf(context, move.ending),
        }
      : tellMove(context, move)),
    ...about,
    tableau: writeTableau(context),
    quiz: quizOf(context),
    praise: praiseOf(context, stages[place - 1]),
    picture: drawWalk(context, space, { path, place, rows: about.rows }),
  };
}
