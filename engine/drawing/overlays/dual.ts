import { faceLattice, type Face } from '../../analyze/faces/faces.ts';
import type { Conversion } from '../../convert/conversion.ts';
import { incidenceOf } from '../../convert/incidence.ts';
import type { RowSet } from '../../numbers/row-sets.ts';
import { polarFaces } from '../../transform/polar.ts';
import type { Drawing, Link, Piece } from '../drawing.ts';
import { faceLink } from '../face-link.ts';

function tightOn({ input }: Conversion, face: Face): RowSet {
  return input.kind === 'H' ? face.inputRows : face.outputRows;
}

/** For a nonempty face of the conversion's lattice. */
export function linkTo(conversion: Conversion, face: Face): Link {
  return { kind: 'face', ...faceLink(incidenceOf(conversion), 'H', tightOn(conversion, face)) };
}

export function relinked(drawing: Drawing, linkOf: (link: Link) => Link | undefined): Drawing {
  const change = <P extends Piece>(piece: P): P => ({ ...piece, link: piece.link && linkOf(piece.link) });
  return {
    polygons: drawing.polygons.map(change),
    strokes: drawing.strokes.map(change),
    dots: drawing.dots.map(change),
    labels: drawing.labels.map(change),
  };
}

/**
 * Makes each piece of the polar's drawing stand for its partner in the original, which must hold the origin.
 * A face of the polar through the origin has no partner, and so no link.
 */
export function linkToPartners(drawing: Drawing, polar: Conversion, original: Conversion): Drawing {
  const [lattice, polarLattice] = [faceLattice(original), faceLattice(polar)];
  const partners = new Map<string, Link>();
  polarFaces(polarLattice, lattice).forEach((partner, place) => {
    if (place === 0 || partner === 0) return;
    partners.set(tightOn(polar, polarLattice.faces[place]).join(), linkTo(original, lattice.faces[partner]));
  });
  return relinked(drawing, (link) =>
    link.kind === 'face' ? partners.get(link.inequalities.join()) : undefined,
  );
}
