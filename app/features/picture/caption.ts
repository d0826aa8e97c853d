import { writeBriefly } from '../../../engine/numbers/decimals.ts';
import { isStretched } from '../../../engine/drawing/frame.ts';
import type { Picture } from '../../../engine/drawing/picture.ts';
import { rational } from '../../../engine/numbers/rational.ts';
import { formatTolerance, rowNames } from '../../core/words.ts';
import type { Shown } from '../../parts/worker/scene.queries.ts';
import { capitalize, count, list } from '../../../engine/formats/words.ts';

const MAX_NAMED = 4;
const MAX_FACET_SIZE = 28;

function lensSentence(
  { variables, facets, dimension, inputKind }: Shown,
  { lens, space, dimension: drawn }: Picture,
): string | undefined {
  switch (lens.kind) {
    case 'direct':
      return undefined;
    case 'hull':
      return `Shown in its own ${dimension}-dimensional affine hull${isStretched(space.frame) ? '' : ', with true angles'}.`;
    case 'even':
      return 'Evened out by a linear map: the same faces, but other lengths and angles.';
    case 'schlegel': {
      const text = facets?.find(({ row }) => row === lens.facet)?.text ?? '';
      const name =
        text.length > MAX_FACET_SIZE
          ? `of ${inputKind === 'H' ? '' : 'result '}${rowNames([lens.facet])}`
          : text;
      return `Schlegel diagram: seen through the facet ${name}.`;
    }
    case 'projection':
      return `Projection on ${list(lens.keep.map((j) => variables[j]))}.`;
    case 'conflict':
      return 'Shown in the only directions that these rows involve.';
    case 'slice': {
      const fixed = variables.flatMap((name, j) =>
        lens.keep.includes(j) ? [] : `${name} = ${writeBriefly(rational(lens.at[j]))}`,
      );
      const named =
        fixed.length > MAX_NAMED
          ? [...fixed.slice(0, 3), count(fixed.length - 3, 'more fixed value')]
          : fixed;
      return `Slice at ${list(named)}${drawn < 0 ? ', which misses the polyhedron' : ''}.`;
    }
  }
}

function conflictSentence({ conflict, picture }: Shown): string | undefined {
  if (!conflict) return picture ? undefined : 'This polyhedron is too large to draw.';
  if (conflict.length === 0) return 'No points, so nothing to draw.';
  if (conflict.length === 1) return `No point satisfies ${rowNames(conflict)}.`;
  if (!picture)
    return `${capitalize(rowNames(conflict))} contradict each other in more dimensions than can be drawn.`;
  return `All that ${rowNames(conflict.slice(0, -1))} ${conflict.length > 2 ? 'allow' : 'allows'} is ruled out by ${rowNames(conflict.slice(-1))}.`;
}

/** Whatever one must know to read the picture rightly. */
export function captionOf(shown: Shown): string {
  const { picture, arithmetic } = shown;
  const solid = picture?.space.frame.axes.length === 3;
  return [
    conflictSentence(shown),
    picture && lensSentence(shown, picture),
    picture?.clipped && solid && 'It goes on past the dotted cut.',
    picture && isStretched(picture.space.frame) && 'The axes have different scales.',
    arithmetic.kind === 'float' && `Floating point, tolerance ${formatTolerance(arithmetic.tolerance)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
