import type { RowSet } from '../numbers/row-sets.ts';
import type { LabelText } from './labels.ts';
import type { PackedMesh } from './packed.ts';
import type { Position } from './positions.ts';

/** The colours of constraints' lines. 0 is for a line on an axis, which has none. */
export const HUES = [0, 1, 2, 3, 4, 5, 6] as const;
export type Hue = (typeof HUES)[number];

/** What a piece means. The page gives each role one style, the same on screen and in every export. */
export type Role =
  /** The polyhedron itself. */
  | 'body'
  /** An edge of it on a strict row; `lined` if that row's whole line is drawn in its place. */
  | 'open'
  | 'lined'
  /** The whole line of a constraint, in the graphical method. */
  | `${'constraint' | 'strict'}-${Hue}`
  /** Vertices and edges of a Schlegel diagram. */
  | 'wire'
  /** Vertices and edges that fall inside a projection. */
  | 'skeleton'
  /** A faint outline that helps to place something else. */
  | 'context'
  /** In a construction: the second polyhedron, and the outlines of both operands beside the result. */
  | 'operand'
  | 'first-outline'
  | 'second-outline'
  | 'lattice'
  /** Of an integer program: where a mixed one is feasible, the hull of its solutions, and the best of them. */
  | 'integer-slice'
  | 'integer-hull'
  | 'integer-optimum'
  /** In the normal fan: a ray, a cone between two others in space, and a cone of full dimension. */
  | 'normal'
  | 'wall'
  | 'cone'
  /** A listed point that is no vertex, or a ray or line that no edge shows. */
  | 'generator'
  | 'redundant'
  | 'strongly-redundant'
  | 'duplicate'
  | 'implicit'
  | 'selected'
  | 'hovered'
  /** The hyperplane of a chosen inequality. */
  | 'boundary'
  /** A chosen face, where a shadow has no pieces of its own for it. */
  | 'cell'
  | 'gain'
  | 'witness'
  | 'conflict'
  | 'allowed'
  | 'objective'
  | 'level'
  /** The part of the polyhedron on a level set. */
  | 'section'
  /** An optimal face or an improving ray; `optimum` if the face is one point. */
  | 'optimal'
  | 'optimum'
  | 'uphill'
  | 'value'
  | 'interior'
  /** The largest ball in the polyhedron, and the great circles that give it form. */
  | 'ball'
  | 'great-circle'
  | 'probe'
  | 'shot'
  /** The tip of an arrow that can be dragged. */
  | 'handle'
  /** In a walk-through: what a step removes, leaves on its boundary, and makes. */
  | 'discarded'
  | 'touched'
  | 'created'
  /** The point that a step is about, the path that led to it, and the rim of what it sees. */
  | 'incoming'
  | 'path'
  | 'horizon'
  /** Facets that bound a variable from below and above, and the shadow along it. */
  | 'lower'
  | 'upper'
  | 'shadow'
  | 'graph'
  | 'weak';

/**
 * A face of the polyhedron, by the rows of its two representations: the inequalities tight on it and the
 * generators in it. One of the two is the input and the other the output.
 */
export interface FaceLink {
  readonly inequalities: RowSet;
  readonly generators: RowSet;
  /** The inequality that defines it, if it is a facet; the generator that is it, if it is a vertex. */
  readonly facet?: number;
  readonly vertex?: number;
}

/** What a piece stands for: a face, or one row that is not a face. */
export type Link =
  | ({ readonly kind: 'face' } & FaceLink)
  | { readonly kind: 'inequality' | 'generator'; readonly row: number };

export interface Piece {
  readonly role: Role;
  readonly link?: Link;
}

/** Convex, with its corners anticlockwise as seen from the side that `normal` points to. */
export interface Polygon extends Piece {
  readonly corners: readonly Position[];
  readonly normal: Position;
  /** It bounds a solid, and `normal` points out of it. */
  readonly solid?: boolean;
  /** The sides along which the box cut it off, each by the corner it starts from. */
  readonly cutSides?: readonly number[];
  /** It lies in the wall of the box, and is no face. */
  readonly cut?: boolean;
}

export interface Stroke extends Piece {
  readonly from: Position;
  readonly to: Position;
  readonly cut?: boolean;
  /** `middle` points from `from` to `to`. */
  readonly arrow?: 'end' | 'both' | 'middle';
  /** It bounds a half-plane that lies this way. */
  readonly side?: Position;
  /** On a solid, the outward normals of the polygons that meet here. */
  readonly normals?: readonly Position[];
  readonly label?: LabelText;
}

export interface Dot extends Piece {
  readonly at: Position;
  readonly normals?: readonly Position[];
  /** From 0 to 1, for shading. */
  readonly value?: number;
  /** The name under which dragging it is reported. */
  readonly handle?: string;
  readonly label?: LabelText;
}

export interface Label extends Piece {
  readonly at: Position;
  readonly text: LabelText;
}

/** Plain floats in a frame. Every exact decision has been made; only the camera is left. */
export interface Drawing {
  readonly polygons: readonly Polygon[];
  readonly strokes: readonly Stroke[];
  readonly dots: readonly Dot[];
  readonly labels: readonly Label[];
  /** More pieces, of a large body. Only a picture that was asked to `pack` has them. */
  readonly packed?: PackedMesh;
}

export const BLANK: Drawing = { polygons: [], strokes: [], dots: [], labels: [] };

export function mergeDrawings(parts: readonly Partial<Drawing>[]): Drawing {
  const packed = parts.find((part) => part.packed)?.packed;
  return {
    ...(packed && { packed }),
    polygons: parts.flatMap((part) => part.polygons ?? []),
    strokes: parts.flatMap((part) => part.strokes ?? []),
    dots: parts.flatMap((part) => part.dots ?? []),
    labels: parts.flatMap((part) => part.labels ?? []),
  };
}

export function positionsOf({ polygons, strokes, dots, labels }: Drawing): Position[] {
  return [
    ...polygons.flatMap((polygon) => polygon.corners),
    ...strokes.flatMap((stroke) => [stroke.from, stroke.to]),
    ...[...dots, ...labels].map((piece) => piece.at),
  ];
}
