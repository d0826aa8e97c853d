import { FacetryError } from '../../../../engine/errors.ts';
import type { TextEdit } from '../../../../engine/formats/diagnostics.ts';
import { editsFor } from '../../../../engine/formats/edits/checked.ts';
import { difference } from '../../../../engine/formats/edits/difference.ts';
import { changeInPlace } from '../../../../engine/formats/edits/in-place.ts';
import { replaceAllRows } from '../../../../engine/formats/edits/index.ts';
import type { Kind } from '../../../../engine/model/representation.ts';
import { quoteName } from '../../../../engine/formats/variables.ts';
import { HALF, roundStep, roundTo } from '../../../../engine/numbers/decimals.ts';
import { largerOf, spanOf } from '../../../../engine/drawing/frame.ts';
import { add, fraction, multiply, ONE, subtract, ZERO } from '../../../../engine/numbers/rational.ts';
import { translate } from '../../../../engine/transform/affine.ts';
import { buildFan, buildPolar, centring } from './duals.ts';
import { buildAffineImage, buildIntegerHull, buildRecessionCone } from './images.ts';
import { buildCombination, buildComparison, buildProduct } from './pairs.ts';
import { roomFor } from './panes.ts';
import { arrange, pageOfResult, writeResult, type Arranged, type ResultPage } from './result.ts';
import { buildShadow } from './shadow.ts';
import { ownSubject } from './subjects.ts';
import { Refusal, type Built, type PairTool, type Pane, type Task } from './task.ts';
import type { Form } from '../../../core/worker/documents.ts';
import type { Session } from '../../../core/worker/session.ts';
import type { Window } from '../../../core/transport/window.ts';
import { numberText, shownOrder } from '../../../core/worker/writing.ts';
import { labellerOf } from '../../../parts/worker/scene-shown.ts';

export type Preview = { readonly tool: Task['tool'] } & (
  | { readonly refused: string; readonly byPosition: boolean }
  | (Omit<Built, 'result' | 'panes'> & {
      readonly panes: readonly Pane[];
      readonly inputKind: Kind;
      readonly result?: { readonly kind: Kind; readonly rows: number };
    })
);

/** What has no number in its wording is `solved`, and so outlasts a switch between fractions and decimals. */
function build(session: Session, task: Task): Built {
  switch (task.tool) {
    case 'eliminate':
      return session.solved(buildShadow, task);
    case 'polar':
      return buildPolar(session);
    case 'fan':
      return session.solved(buildFan);
    case 'recession':
      return session.solved(buildRecessionCone);
    case 'lattice':
      return buildIntegerHull(session);
    case 'affine':
      return buildAffineImage(session, task.map);
    case 'product':
      return session.solved(buildProduct, task.operand);
    case 'compare':
      return buildComparison(session, task.operand);
    default:
      return session.solved(buildCombination, task.tool, task.operand);
  }
}

function attempt(session: Session, task: Task): Built | Refusal {
  try {
    return build(session, task);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

function resultOf(session: Session, task: Task): Arranged | undefined {
  const built = session.cached(attempt, task);
  return built instanceof Refusal || !built.result ? undefined : arrange(built.result);
}

export function preview(session: Session, task: Task): Preview {
  const { tool } = task;
  const built = session.cached(attempt, task);
  if (built instanceof Refusal) return { tool, refused: built.message, byPosition: built.byPosition };
  const { result, panes, ...shown } = built;
  const size = result && { kind: result.representation.kind, rows: result.representation.rows.length };
  return { tool, ...shown, panes: panes(labellerOf(session)), inputKind: session.input.kind, result: size };
}

export function rows(session: Session, { task, ...window }: Window & { task: Task }): ResultPage {
  const result = session.solved(resultOf, task);
  return result
    ? pageOfResult(session, result, window)
    : { start: 0, items: [], hasNames: false, hasTypes: false };
}

/** The result as a document. */
export function text(session: Session, { task, form }: { task: Task; form: Form }): string {
  const result = session.solved(resultOf, task);
  if (!result) throw new FacetryError('argument', 'This construction has no result.');
  return writeResult(session, result, form);
}

/** Moves the document's polyhedron so that the origin is in its relative interior. */
export function centre(session: Session): TextEdit[] {
  const translation = session.solved(centring);
  if (!translation) return [];
  const moved = translate(session.input, translation, { minimal: false }).representation;
  const retyped =
    moved.rows.length === session.input.rows.length
      ? changeInPlace(session, new Map(moved.rows.entries()))
      : undefined;
  if (retyped !== undefined) return [difference(session.text, retyped)];
  return editsFor(session, (text, document) => replaceAllRows(text, document, moved));
}

/** Rows for B to start from: an interval for a product, a small box for a sum, and otherwise a box over a corner. */
export function suggestion(session: Session, tool: PairTool): string {
  const { variables } = session.document;
  if (tool === 'product')
    return `0 <= ${['z', 't', 's', 'u'].find((name) => !variables.includes(name)) ?? 't'} <= 1`;
  const { points } = roomFor([ownSubject(session)]);
  const spans = variables.map((_, j) => spanOf(points, j));
  const longest = spans.map(([low, high]) => subtract(high, low)).reduce(largerOf, ZERO);
  const step = longest.num === 0n ? ONE : roundStep(multiply(longest, fraction(1n, 6n))).size;
  const lines = session.cached(shownOrder).map((j) => {
    const [low, high] = spans[j];
    const [from, to] =
      tool === 'sum'
        ? [ZERO, step]
        : [roundTo(multiply(add(low, high), HALF), step), add(roundTo(high, step), step)];
    return `${numberText(session, from)} <= ${quoteName(variables[j])} <= ${numberText(session, to)}`;
  });
  return lines.join('\n');
}
