import { isStretched } from '../../../engine/drawing/frame.ts';
import type { Writer } from '../../../engine/drawing/labels.ts';
import type { Picture } from '../../../engine/drawing/picture.ts';
import { rowName } from '../../../engine/formats/names.ts';
import { count, list } from '../../../engine/formats/words.ts';
import { rational } from '../../../engine/numbers/rational.ts';
import type { RowSet } from '../../../engine/numbers/row-sets.ts';
import { formatTolerance } from '../../core/words.ts';
import type { Session } from '../../core/worker/session.ts';
import { inputRowNames } from '../../core/worker/writing.ts';
import type { Shown } from './scene-shown.ts';

type Seen = Omit<Shown, 'caption'>;

const MAX_NAMED = 4;
const MAX_FACET_SIZE = 28;

function facetName({ document }: Session, { facets, inputKind }: Seen, facet: number): string {
  const text = facets?.find(({ row }) => row === facet)?.text ?? '';
  const name = inputKind === 'H' ? rowName(document, facet) : undefined;
  if (name) return `of ${name}`;
  return text.length > MAX_FACET_SIZE ? `of ${inputKind === 'H' ? '' : 'result '}row ${facet + 1}` : text;
}

function lensSentence(session: Session, seen: Seen, picture: Picture, write: Writer): string | undefined {
  const { variables, dimension } = seen;
  const { lens, space, dimension: drawn } = picture;
  switch (lens.kind) {
    case 'direct':
      return undefined;
    case 'hull':
      return `Shown in its own ${dimension}-dimensional affine hull${isStretched(space.frame) ? '' : ', with true angles'}.`;
    case 'even':
      return 'Evened out by a linear map: the same faces, but other lengths and angles.';
    case 'schlegel':
      return `Schlegel diagram: seen through the facet ${facetName(session, seen, lens.facet)}.`;
    case 'projection':
      return `Projection on ${list(lens.keep.map((j) => variables[j]))}.`;
    case 'conflict':
      return 'Shown in the only directions that these rows involve.';
    case 'slice': {
      const fixed = variables.flatMap((name, j) =>
        lens.keep.includes(j) ? [] : `${name} = ${write.number(rational(lens.at[j]))}`.replace('= ≈', '≈ '),
      );
      const named =
        fixed.length > MAX_NAMED
          ? [...fixed.slice(0, 3), count(fixed.length - 3, 'more fixed value')]
          : fixed;
      return `Slice at ${list(named)}${drawn < 0 ? ', which misses the polyhedron' : ''}.`;
    }
  }
}

function conflictSentence(session: Session, { conflict, picture }: Seen): string | undefined {
  const rowNames = (rows: RowSet) => inputRowNames(session, rows);
  if (!conflict) return picture ? undefined : 'This polyhedron is too large to draw.';
  if (conflict.length === 0) return 'No points, so nothing to draw.';
  if (conflict.length === 1) return `No point satisfies ${rowNames(conflict)}.`;
  if (!picture)
    return `It takes more dimensions than can be drawn to show how ${rowNames(conflict)} contradict each other.`;
  return `All that ${rowNames(conflict.slice(0, -1))} ${conflict.length > 2 ? 'allow' : 'allows'} is ruled out by ${rowNames(conflict.slice(-1))}.`;
}

export function captionOf(session: Session, seen: Seen, write: Writer): string {
  const { picture } = seen;
  const { arithmetic } = session.conversion;
  const solid = picture?.space.frame.axes.length === 3;
  return [
    conflictSentence(session, seen),
    picture && lensSentence(session, seen, picture, write),
    picture?.clipped && solid && 'It goes on past the dotted cut.',
    picture && isStretched(picture.space.frame) && 'The axes have different scales.',
    arithmetic.kind === 'float' && `Floating point, tolerance ${formatTolerance(arithmetic.tolerance)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
