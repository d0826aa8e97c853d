import { walkCuts, type CutWalk } from '../../../../engine/lp/integer/gomory.ts';
import { nameColumns, type ColumnNames } from '../../../../engine/lp/walk/column-names.ts';
import type { Move } from '../../../../engine/lp/walk/simplex.ts';
import type { Column } from '../../../../engine/lp/walk/standard-form.ts';
import type { Session } from '../../../core/worker/session.ts';
import { drawCuts } from './cutting-picture.ts';
import {
  basicText,
  cutText,
  derivationOf,
  preparationNotes,
  tellCutting,
  type Cutting,
} from './cutting-words.ts';
import { closedSystem } from './integer-canvas.ts';
import type { CuttingPlan, Options } from './integer-step.ts';
import type { Context } from './simplex-context.ts';
import { wantedWidth, writeTableau } from './simplex-tableau.ts';
import type { Obstacle, Step, TableauView } from './step.ts';
import { group } from './wording.ts';

/** The numbers of mixed-integer cuts grow much faster. */
const MAX_CUTS = { pure: 20, mixed: 8 };
const MAX_ENTRIES = 10_000;
/** The pane is widened for the columns of this many cuts. */
const ROOM_FOR_CUTS = 3;

function walkOf(session: Session, choices?: readonly number[]): CutWalk {
  const { document, options } = session;
  const { integers, variables } = document;
  return walkCuts({ ...document, representation: session.solved(closedSystem) }, integers, {
    choices,
    maxCuts: integers.length < variables.length ? MAX_CUTS.mixed : MAX_CUTS.pure,
    onCut: (done) => options.onProgress?.({ task: 'Cutting', done, total: 0 }),
  });
}

/** The slacks of the cuts are g1, g2 and so on, with primes if the text has such names. */
function namesOf(session: Session, { form, columns, cuts }: CutWalk, { naming }: CuttingPlan): ColumnNames {
  const names = nameColumns(session.document, form.columns, naming);
  const own = names.columns.slice(0, columns.length - cuts.length);
  let stem = 'g';
  while (own.some((name) => name.replace(/\d+$/, '') === stem)) stem += '′';
  return { ...names, columns: [...own, ...cuts.map((_, k) => `${stem}${k + 1}`)] };
}

/** The stage as one of the dual simplex method, in which each cut is one more row with a slack. */
function asSimplex({ session, walk, stage, names }: Cutting, plan: CuttingPlan): Context {
  const { form, columns, cuts } = walk;
  const { tableau, move } = stage;
  const slacks = cuts.map((_, k): Column => ({ kind: 'slack', row: session.input.rows.length + k }));
  const still: Move = { kind: 'end', ending: { status: 'limit' } };
  return {
    session,
    plan: { ...plan, algorithm: 'simplex', method: 'dual', rule: 'dantzig', choices: [] },
    form: { ...form, columns: [...form.columns.slice(0, columns.length - cuts.length), ...slacks] },
    names,
    stage: {
      tableau,
      side: 'dual',
      goal: 'objective',
      pivots: 0,
      move: move.kind === 'pivot' ? move : still,
    },
    hints: 0,
  };
}

function tableauOf(cutting: Cutting, context: Context): TableauView | undefined {
  const { move, tableau, cuts } = cutting.stage;
  const ending = move.kind === 'end' ? move.ending : undefined;
  if (cuts === 0 && (ending?.status === 'infeasible' || ending?.status === 'unbounded-relaxation'))
    return undefined;
  const view = writeTableau(context);
  const line = 'line' in move ? move.line : ending?.status === 'infeasible' ? ending.line : undefined;
  const marked = line === undefined ? undefined : cutting.names.columns[tableau.lines[line].basic];
  return {
    ...view,
    lines: view.lines.map((shown) => (shown.name === marked ? { ...shown, leaving: true } : shown)),
    notes: [...(cuts === 0 ? preparationNotes(cutting) : []), ...view.notes],
  };
}

function optionsOf(cutting: Cutting): Options | undefined {
  const { move, cuts } = cutting.stage;
  const open = move.kind === 'end' && move.ending.status === 'open' ? move.ending : undefined;
  const lines = move.kind === 'choose' ? move.lines : open?.lines;
  return (
    lines && {
      prompt: 'Cut from the row of',
      turn: cuts,
      choices: lines.map((line) => ({ label: basicText(cutting, line), choice: line })),
    }
  );
}

/** Each cut takes a step to choose its row, one to derive it, and one for each dual pivot. */
export function cuttingStep(session: Session, plan: CuttingPlan, wanted: number): Step | Obstacle {
  const { rows, ambientDimension } = session.input;
  if (rows.length * (rows.length + ambientDimension) > MAX_ENTRIES) return { obstacle: 'too-large' };
  const isStudent = plan.cutRule === 'student';
  const walk = session.solved(walkOf, isStudent ? plan.cutLines : undefined);
  const index = Math.min(wanted, walk.stages.length - 1);
  const stage = walk.stages[index];
  const cutting: Cutting = { session, walk, stage, names: namesOf(session, walk, plan) };
  const context = asSimplex(cutting, plan);
  const roomy = context.names.columns.slice(0, walk.columns.length - walk.cuts.length + ROOM_FOR_CUTS);
  const made = walk.cuts
    .slice(0, stage.cuts)
    .map((cut, k) => ({ name: `Cut ${k + 1}`, text: { exact: cutText(session, cut) } }));
  return {
    index,
    count: walk.stages.length,
    ...tellCutting(cutting, isStudent),
    rows: [],
    others: [],
    tableau: tableauOf(cutting, context),
    tableauWidth: wantedWidth({ ...context, names: { ...context.names, columns: roomy } }),
    groups: [
      ...(stage.move.kind === 'derive' ? derivationOf(cutting, stage.move.cut) : []),
      ...group('Cuts so far', undefined, made, (item) => item),
    ],
    options: isStudent ? optionsOf(cutting) : undefined,
    hidesAnswer: isStudent && walk.ending.status === 'open',
    picture: drawCuts(cutting),
  };
}
