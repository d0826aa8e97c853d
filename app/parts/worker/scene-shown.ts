import { incidenceOf } from '../../../engine/convert/incidence.ts';
import { landmarksOf } from '../../../engine/drawing/representations.ts';
import type { Kind } from '../../../engine/model/representation.ts';
import { drawConflict } from '../../../engine/drawing/conflict.ts';
import { spanOf } from '../../../engine/drawing/frame.ts';
import { labeller, type Labeller, type LabelText } from '../../../engine/drawing/labels.ts';
import { lensesFor, lookAt, type LensKind } from '../../../engine/drawing/lens.ts';
import { roomForLines, withOpenEdges } from '../../../engine/drawing/overlays/constraints.ts';
import { blankPicture, drawPicture, type Picture } from '../../../engine/drawing/picture.ts';
import { add, compare, ONE, subtract, type Rational } from '../../../engine/numbers/rational.ts';
import type { RowSet } from '../../../engine/numbers/row-sets.ts';
import { restoreFrame, storeFrame, type ViewSettings } from '../../core/view.ts';
import { keyOf } from '../../core/transport/protocol.ts';
import { constraintLines } from '../../core/worker/constraint-lines.ts';
import type { Session } from '../../core/worker/session.ts';
import {
  coordinatesText,
  hasPlainVariables,
  inputRowNames,
  inputRowText,
  outputRowText,
  showsDecimals,
} from '../../core/worker/writing.ts';
import { captionOf } from './scene-caption.ts';

/** With the text, all that the picture depends on. */
export type Outlook = Pick<ViewSettings, 'lens' | 'frame' | 'equalScales'> & {
  /** The text is being changed in the picture, which therefore keeps its frame and its direction of view. */
  readonly hold?: boolean;
  /** The graphical method is wanted, where it applies. */
  readonly lines?: boolean;
};

export interface Shown {
  /** Absent for an empty set whose reason cannot be drawn, and for a polyhedron that is too large. */
  readonly picture?: Picture;
  /** Equal for two pictures when a drawing made for one fits the other. */
  readonly key: string;
  readonly inputKind: Kind;
  readonly variables: readonly string[];
  /** Of the polyhedron, whatever the picture shows of it. */
  readonly dimension: number;
  readonly hasObjective: boolean;
  /** Whether the picture is that of the graphical method. Absent if it could not be. */
  readonly lined?: boolean;
  readonly hasIntegers: boolean;
  /** Numbers are written as decimals, not as fractions. */
  readonly decimals: boolean;
  /** Whatever one must know to read the picture rightly. */
  readonly caption: LabelText;
  readonly lenses: readonly LensKind[];
  /** For an empty set. */
  readonly conflict?: RowSet;
  /** For a Schlegel diagram, the facets to look through. */
  readonly facets?: readonly { readonly row: number; readonly text: string }[];
  /** For a slice, the values of each coordinate that are worth sliding over. */
  readonly ranges?: readonly (readonly [Rational, Rational])[];
}

const MAX_FACET_CHOICES = 1000;
/** A view of a higher dimension reads the whole result and its incidence, which the result's list never needs. */
const MAX_RESULT_ROWS = 60_000;

const inDecimals = (session: Session) =>
  showsDecimals(session) || session.settings.arithmetic.kind === 'float';

/** A tuple would not say which number is which variable's. */
export const needsNames = (session: Session) =>
  !session.cached(hasPlainVariables) && session.document.variables.join() !== 'x,y,z,w';

/** Labels in the user's names and numbers. */
export function labellerOf(session: Session): Labeller {
  return labeller({
    decimals: inDecimals(session),
    namePoint: !needsNames(session)
      ? undefined
      : (point, number) => coordinatesText(session, point, false, { number }),
  });
}

function facetChoices(session: Session, chosen: number): Shown['facets'] {
  const textOf = session.input.kind === 'H' ? inputRowText : outputRowText;
  return incidenceOf(session.conversion)
    .H.essential.filter((row, place) => place < MAX_FACET_CHOICES || row === chosen)
    .map((row) => ({ row, text: textOf(session, row) }));
}

function slidingRanges({ conversion, document }: Session): Shown['ranges'] {
  const { points, directions } = landmarksOf(conversion);
  return document.variables.map((_, j) => {
    const [low, high] = spanOf(points, j);
    const more = compare(low, high) < 0 ? subtract(high, low) : add(ONE, ONE);
    return [
      directions.some((direction) => direction[j + 1] < 0n) ? subtract(low, more) : low,
      directions.some((direction) => direction[j + 1] > 0n) ? add(high, more) : high,
    ];
  });
}

function look(
  session: Session,
  { lens, frame, equalScales, hold, lines: wanted }: Outlook,
): Omit<Shown, 'caption'> {
  const { conversion, input, document } = session;
  const options = { lens, equalScales, hold, previous: frame ? restoreFrame(frame) : undefined };
  const { dimension } = conversion.shape;
  const about = (picture?: Picture) => ({
    picture,
    key: keyOf([picture?.space.chart, picture && storeFrame(picture.space.frame)]),
    inputKind: input.kind,
    variables: document.variables,
    dimension,
    decimals: inDecimals(session),
    hasIntegers: session.document.integers.length > 0,
    hasObjective: input.objective !== undefined,
  });
  if (dimension < 0) {
    const conflict = session.conflict?.rows ?? [];
    const isPaper = hold && input.kind === 'V' && input.ambientDimension === 2;
    const drawn = isPaper
      ? blankPicture(2, options)
      : drawConflict(input, conflict, (rows) => inputRowNames(session, rows), options);
    return { ...about(hold && drawn ? { ...drawn, edgeOn: undefined } : drawn), lenses: [], conflict };
  }
  if (input.ambientDimension > 3 && conversion.outputSize.rows > MAX_RESULT_ROWS)
    return { ...about(), lenses: [] };
  const lines = session.cached(constraintLines);
  const lined =
    lines.length > 0 && lookAt(conversion, lens).lens.kind === 'direct' ? wanted === true : undefined;
  const room = lined ? roomForLines(landmarksOf(conversion), input, lines) : undefined;
  const picture = drawPicture(conversion, { ...options, room, pack: true, label: labellerOf(session) });
  const isStrict = (row: number) => document.typedRows.at(row)?.strict === true;
  // In a shadow an edge is not the whole of a face, and in a solid the boundary is a facet.
  const {
    chart,
    frame: { axes },
  } = picture.space;
  const drawing =
    chart.backward && axes.length === 2
      ? withOpenEdges(picture.drawing, isStrict, lined === true)
      : picture.drawing;
  return {
    ...about({ ...picture, drawing }),
    lined,
    lenses: lensesFor(conversion.shape),
    facets: picture.lens.kind === 'schlegel' ? facetChoices(session, picture.lens.facet) : undefined,
    ranges: picture.lens.kind === 'slice' ? slidingRanges(session) : undefined,
  };
}

export function show(session: Session, outlook: Outlook): Shown {
  const shown = look(session, outlook);
  return { ...shown, caption: labellerOf(session)((write) => captionOf(session, shown, write)) };
}
