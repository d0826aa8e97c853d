import { plainNotation, rowText } from '../../../../engine/formats/describe-row.ts';
import type { TextEdit } from '../../../../engine/formats/diagnostics.ts';
import { editsFor } from '../../../../engine/formats/edits/checked.ts';
import { difference } from '../../../../engine/formats/edits/difference.ts';
import { changeInPlace } from '../../../../engine/formats/edits/in-place.ts';
import { replaceAllRows } from '../../../../engine/formats/edits/index.ts';
import type { Kind } from '../../../../engine/model/representation.ts';
import { quoteName } from '../../../../engine/formats/variables.ts';
import { HALF, roundStep, roundTo } from '../../../../engine/numbers/decimals.ts';
import { largerOf, spanOf } from '../../../../engine/drawing/frame.ts';
import {
  add,
  formatRational,
  fraction,
  multiply,
  ONE,
  subtract,
  ZERO,
} from '../../../../engine/numbers/rational.ts';
import { translate } from '../../../../engine/transform/affine.ts';
import { buildFan, buildPolar, centring } from './duals.ts';
import { buildAffineImage, buildIntegerHull, buildRecessionCone } from './images.ts';
import { buildCombination, buildComparison, buildProduct } from './pairs.ts';
import { roomFor } from './panes.ts';
import { ownSubject } from './subjects.ts';
import { Refusal, type Built, type PairTool, type Task } from './task.ts';
import { writeDocument } from '../../../core/worker/documents.ts';
import type { Session } from '../../../core/worker/session.ts';
import { pageOf, type Page, type Window } from '../../../core/transport/window.ts';
import { resultNotation } from '../../../core/worker/writing.ts';

export type Preview = { readonly tool: Task['tool'] } & (
  | { readonly refused: string; readonly byPosition: boolean }
  /** `rows` counts those of the result, if there is one to open. */
  | (Omit<Built, 'result'> & { readonly inputKind: Kind; readonly rows?: number })
);

function build(session: Session, task: Task): Built {
  switch (task.tool) {
    case 'polar':
      return buildPolar(session);
    case 'fan':
      return buildFan(session);
    case 'recession':
      return buildRecessionCone(session);
    case 'lattice':
      return buildIntegerHull(session);
    case 'affine':
      return buildAffineImage(session, task.map);
    case 'product':
      return buildProduct(session, task.operand);
    case 'compare':
      return buildComparison(session, task.operand);
    default:
      return buildCombination(session, task.tool, task.operand);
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

function resultOf(session: Session, task: Task): Built['result'] {
  const built = session.cached(attempt, task);
  return built instanceof Refusal ? undefined : built.result;
}

export function preview(session: Session, task: Task): Preview {
  const { tool } = task;
  const built = session.cached(attempt, task);
  if (built instanceof Refusal) return { tool, refused: built.message, byPosition: built.byPosition };
  const { result, ...shown } = built;
  return { tool, ...shown, inputKind: session.input.kind, rows: result?.representation.rows.length };
}

export function rows(session: Session, { task, ...window }: Window & { task: Task }): Page<string> {
  const result = resultOf(session, task);
  if (!result) return pageOf(window, 0, String);
  const { kind, rows, linearity } = result.representation;
  const notation = plainNotation(result.variables, session.cached(resultNotation).number);
  return pageOf(window, rows.length, (row) => rowText(kind, rows[row], linearity.includes(row), notation));
}

/** The result as a document, under a comment that says what it is. */
export function text(session: Session, { task, title }: { task: Task; title: string }): string | undefined {
  const result = resultOf(session, task);
  const heading = `# ${title.replace(/\s+/g, ' ')}\n\n`;
  return result && heading + writeDocument(session, result.representation, 'readable', result.variables);
}

/** Moves the document's polyhedron so that the origin is in its relative interior. */
export function centre(session: Session): TextEdit[] {
  const translation = session.cached(centring);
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
  const lines = spans.map(([low, high], j) => {
    const [from, to] =
      tool === 'sum'
        ? [ZERO, step]
        : [roundTo(multiply(add(low, high), HALF), step), add(roundTo(high, step), step)];
    return `${formatRational(from)} <= ${quoteName(variables[j])} <= ${formatRational(to)}`;
  });
  return lines.join('\n');
}
