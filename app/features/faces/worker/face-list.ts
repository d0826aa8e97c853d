import { facetIncidenceOf } from '../../../../engine/analyze/faces/facet-incidence.ts';
import { walkFaces } from '../../../../engine/analyze/faces/walk.ts';
import { incidenceOf, tightWithAll } from '../../../../engine/convert/incidence.ts';
import { count } from '../../../../engine/formats/words.ts';
import { intersectRows, toRowSet, type RowSet } from '../../../../engine/numbers/row-sets.ts';
import type { Target } from '../../../core/target.ts';
import { pageOf, type Page, type Window } from '../../../core/transport/window.ts';
import type { Session } from '../../../core/worker/session.ts';
import { listLabels } from '../../../parts/worker/row-labels.ts';
import { graphOf, MAX_GRAPH_NODES, sideOf, type Refusal } from './graph.ts';
import { MAX_COUNTED, targetOfFace, unlessLimited } from './lattice.ts';

const MAX_LABELS = { generators: 12, inequalities: 40 };

export interface ListedFace {
  readonly target: Target;
  /** Its vertices and extreme rays. */
  readonly generators: string;
  /** What is tight on it, apart from what is tight everywhere. */
  readonly inequalities: string;
}

/** Faces, each by some rows: the least face that holds the generators, or that on which the inequalities are tight. */
interface Level {
  readonly kind: 'H' | 'V';
  readonly faces: readonly RowSet[];
}

function lexicographic(a: RowSet, b: RowSet): number {
  const place = a.findIndex((row, i) => row !== b[i]);
  return place < 0 || place >= b.length ? a.length - b.length : a[place] - b[place];
}

/** Walks down from the polyhedron no further than it must, so high dimensions can be had when low ones cannot. */
function walkTo({ conversion, options }: Session, dimension: number): Level {
  const incidence = facetIncidenceOf(conversion);
  let reached = conversion.shape.dimension;
  for (const level of walkFaces(incidence, reached, { ...options, limits: { rays: MAX_COUNTED } })) {
    if (reached-- > dimension) continue;
    const facetsOf = (generators: RowSet) =>
      generators.map((generator) => incidence.facetsAt[generator]).reduce(intersectRows);
    const faces = level.map(({ generators }) =>
      facetsOf(generators).map((facet) => incidence.facetRows[facet]),
    );
    return { kind: 'H', faces: faces.sort(lexicographic) };
  }
  return { kind: 'H', faces: [] };
}

/** Undefined if too many faces lie on the way. */
function levelOf(session: Session, dimension: number): Level | undefined {
  const { shape } = session.conversion;
  const { H, V, isPoint } = incidenceOf(session.conversion);
  if (dimension < shape.lines || dimension >= shape.dimension) return { kind: 'H', faces: [] };
  if (dimension === shape.lines) {
    // A cone has one least face, which lies on every facet and may have no row of its own.
    if (shape.points === 1) return { kind: 'H', faces: [H.essential] };
    return { kind: 'V', faces: V.essential.filter(isPoint).map((row) => [row]) };
  }
  if (dimension === shape.dimension - 1) return { kind: 'H', faces: H.essential.map((row) => [row]) };
  if (dimension === shape.lines + 1 && shape.points + shape.rays <= MAX_GRAPH_NODES) {
    const { nodes, edges } = session.solved(graphOf, 'V');
    const finite = edges.filter((ends) => ends.some((end) => nodes[end].type === 'point'));
    const faces = finite.map((ends) => toRowSet(ends.flatMap((end) => nodes[end].row ?? [])));
    return { kind: 'V', faces: faces.sort(lexicographic) };
  }
  return unlessLimited(() => walkTo(session, dimension));
}

export function size(session: Session, dimension: number): number | Refusal {
  return (
    session.solved(levelOf, dimension)?.faces.length ?? {
      refusal: `Listing these would take a search through more than ${count(MAX_COUNTED)} faces, too many for the page.`,
    }
  );
}

export function list(
  session: Session,
  { dimension, ...window }: Window & { dimension: number },
): Page<ListedFace> {
  const { kind, faces } = session.solved(levelOf, dimension) ?? { kind: 'H', faces: [] };
  const incidence = incidenceOf(session.conversion);
  const equations = new Set(incidence.H.linear);
  return pageOf(window, faces.length, (place) => {
    const generators = tightWithAll(
      incidence,
      'H',
      kind === 'H' ? faces[place] : tightWithAll(incidence, 'V', faces[place]),
    );
    const inequalities = tightWithAll(incidence, 'V', generators);
    const spanning = generators.filter(incidence.V.isEssential);
    const tight = inequalities.filter((row) => !equations.has(row));
    return {
      target: targetOfFace(session, dimension, inequalities),
      generators:
        spanning.length > 0
          ? listLabels(session, sideOf(session, 'V'), spanning, MAX_LABELS.generators)
          : 'the apex',
      inequalities: listLabels(session, sideOf(session, 'H'), tight, MAX_LABELS.inequalities),
    };
  });
}
