import type { ParseOptions } from '../../../../engine/formats/document.ts';
import type { Representation } from '../../../../engine/model/representation.ts';
import type { Drawing, Role } from '../../../../engine/drawing/drawing.ts';
import type { Labeller } from '../../../../engine/drawing/labels.ts';
import type { Picture } from '../../../../engine/drawing/picture.ts';
import type { ProjectionMethod } from '../../../../engine/transform/projection/project.ts';
import type { Written } from '../../../core/worker/writing.ts';
import type { Origin } from './survivors.ts';

/** The second polyhedron, B. The open document is A. */
export interface Operand {
  readonly text: string;
  readonly parseOptions?: ParseOptions;
  /** Rows typed for the occasion are in A's variables, and need not mention them all. */
  readonly typed?: boolean;
  /** The user has agreed to pair the variables by their order, whatever they are called. */
  readonly byPosition?: boolean;
}

/** As typed. */
export interface MapText {
  readonly matrix: string;
  readonly offset: string;
}

export interface Elimination {
  /** By name, in the order that the result is to have them. */
  readonly keep: readonly string[];
  readonly method: ProjectionMethod;
  readonly minimal: boolean;
}

export type PairTool = 'intersection' | 'hull' | 'sum' | 'product' | 'compare';

export type Task =
  | ({ readonly tool: 'eliminate' } & Elimination)
  | { readonly tool: 'polar' | 'fan' | 'recession' | 'lattice' }
  | { readonly tool: PairTool; readonly operand: Operand }
  | { readonly tool: 'affine'; readonly map: MapText };

export interface Pane {
  /** What is drawn, and in which role. */
  readonly legend: readonly { readonly role: Role; readonly name: string }[];
  /** Without a picture, why there is none. */
  readonly caption?: string;
  readonly picture?: Picture;
  readonly overlay?: Drawing;
  readonly axisNames?: readonly string[];
  /** Its pieces link to the faces of A that they are, or that they are dual to. */
  readonly links?: 'own' | 'dual';
}

export interface Result {
  readonly representation: Representation;
  readonly variables: readonly string[];
  /** The variables, from 0, in the order in which to show them. */
  readonly order: readonly number[];
  readonly origins: readonly Origin[];
}

export interface Built {
  /** The answer, in a sentence. */
  readonly sentence: string;
  readonly notes: readonly string[];
  /** For the polar: where the origin is instead of inside, and the way to mend that. */
  readonly offCentre?: { readonly origin: 'boundary' | 'outside'; readonly translation: Written };
  /** For a comparison. */
  readonly witnesses?: readonly {
    readonly onlyIn: string;
    readonly point: Written;
    readonly breaks: Written;
    /** Of the row that it breaks. */
    readonly name?: string;
  }[];
  /** Drawn apart from the mathematics, since their labels follow the style of numbers. */
  readonly panes: (label: Labeller) => readonly Pane[];
  readonly result?: Result;
}

/** What the user gave does not fit. The message says why. */
export class Refusal extends Error {
  /** Pairing the variables by their order would do. */
  readonly byPosition: boolean;

  constructor(message: string, byPosition = false) {
    super(message);
    this.byPosition = byPosition;
  }
}
