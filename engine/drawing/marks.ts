import type { Representation } from '../model/representation.ts';
import type { Vector } from '../numbers/vectors.ts';
import type { Piece } from './drawing.ts';
import type { LabelText } from './labels.ts';

interface Tagged extends Piece {
  readonly label?: LabelText;
}

/** An arrow starts at a point, or without one in the middle of the shape. Its length is in frame units. */
interface Arrow extends Tagged {
  readonly from?: Vector;
  readonly length?: number;
  /** Makes the tip draggable. */
  readonly handle?: string;
}

/** Something exact to draw, in the coordinates of R^d. Points have d entries and rows d + 1. */
export type Mark =
  | (Tagged & {
      readonly kind: 'point';
      readonly at: Vector;
      readonly value?: number;
      readonly handle?: string;
    })
  | (Tagged & {
      readonly kind: 'segment';
      readonly from: Vector;
      readonly to: Vector;
      readonly arrow?: 'end' | 'middle';
    })
  | (Arrow & { readonly kind: 'arrow'; readonly direction: Vector; readonly bothWays?: boolean })
  /** The way in which the row grows, perpendicular to its level sets however the axes are scaled. */
  | (Arrow & { readonly kind: 'gradient'; readonly row: Vector })
  | (Tagged & {
      readonly kind: 'hyperplane';
      readonly row: Vector;
      /** Shows the side on which the row is positive. */
      readonly halfSpace?: boolean;
      /** In 3D, draws only a small tile of the plane, as near as can be to this point. */
      readonly near?: Vector;
    })
  | (Tagged & { readonly kind: 'polyhedron'; readonly set: Representation })
  | (Piece & { readonly kind: 'label'; readonly at: Vector; readonly text: LabelText });

export type MarkOf<K extends Mark['kind']> = Extract<Mark, { kind: K }>;
