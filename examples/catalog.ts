import type { Shape } from '../engine/convert/conversion.ts';
import manifest from './manifest.json';

/** Exact numbers are strings, and rows and variables are numbered from 1. */
type Point = readonly string[];

/** Facts about a polyhedron. A test checks every one through the engine. */
export interface Claims {
  readonly rows?: number;
  readonly shape?: Partial<Shape>;
  readonly fVector?: readonly number[];
  /** For each number of vertices, how many faces of dimension 2 have it. */
  readonly polygons?: Readonly<Partial<Record<string, number>>>;
  /** The number of different edge lengths. */
  readonly edgeLengths?: number;
  /** The different numbers of facets that meet at a vertex, and of vertices on a facet. */
  readonly facetsAtVertices?: readonly number[];
  readonly verticesOnFacets?: readonly number[];
  /** Some of the vertices, extreme rays and lines, and the two ends of some edge. */
  readonly vertices?: readonly Point[];
  readonly rays?: readonly Point[];
  readonly lines?: readonly Point[];
  readonly edge?: readonly Point[];
  readonly volume?: string;
  readonly centroid?: Point;
  readonly latticePoints?: number;
  readonly redundantRows?: readonly number[];
  readonly implicitEquations?: readonly number[];
  /** The one irreducible set of rows that contradict each other. */
  readonly conflict?: readonly number[];
  /** By row: the row it repeats, or the number of output rows incident to it. */
  readonly repeats?: Readonly<Partial<Record<string, number>>>;
  readonly incidences?: Readonly<Partial<Record<string, number>>>;
  readonly tightAt?: { readonly point: Point; readonly rows: readonly number[] };
  /** Of the objective. */
  readonly valueAt?: { readonly point: Point; readonly value: string };
  /** What the first rows add up to, each times its multiplier. */
  readonly combination?: { readonly multipliers: Point; readonly sum: string };
  readonly lp?: {
    readonly status: string;
    readonly value?: string;
    readonly point?: Point;
    readonly multipliers?: Point;
    readonly optimalDimension?: number;
    readonly optimalVertices?: number;
  };
  /** From the origin: the vertices visited, and the length of the cycle if there is one. */
  readonly dantzig?: { readonly vertices: number; readonly cycle: number | null };
  /** The numbers of rows in one step of Fourier-Motzkin elimination. */
  readonly fourier?: Readonly<Record<'variable' | 'positive' | 'negative' | 'combined' | 'needed', number>>;
  /** A tableau of the two-phase method under Dantzig's rule, and the sum of its artificial variables. */
  readonly twoPhase?: { readonly step: number; readonly point: Point; readonly shortfall: string };
  /** The relaxations' values of the nodes that a best-bound search has made by a step. Null is infeasible. */
  readonly branching?: {
    readonly step: number;
    readonly values: readonly (string | null)[];
    readonly nodes?: number;
  };
  /** Of the rows that are no signs, and of the variables. Null is no end. */
  readonly sensitivity?: {
    readonly shadowPrices?: Point;
    readonly reducedCosts?: Point;
    readonly rhsRanges?: readonly (readonly (string | null)[])[];
    readonly costRanges?: readonly (readonly (string | null)[])[];
  };
  readonly polar?: Claims;
  readonly integerHull?: Claims;
  /** The optimum, and what each walk-through takes to reach it under its first rule. */
  readonly integerProgram?: {
    readonly value: string;
    readonly point: Point;
    readonly nodes: number;
    readonly cuts: number;
  };
  readonly shadow?: { readonly keep: readonly number[]; readonly claims: Claims };
  readonly float?: { readonly tolerance: string; readonly claims: Claims };
  /** After replacing one piece of the text, and then leaving out some rows. */
  readonly edited?: {
    readonly from: string;
    readonly to: string;
    readonly without?: readonly number[];
    readonly claims: Claims;
  };
}

/** How the workbench is set up to show something. */
export interface Show {
  /** The id of a panel. Without one, the picture has the room. */
  readonly panel?: string;
  /** A topic of the panel: a section, a diagram in Faces, a construction in Build, an algorithm in Steps. */
  readonly tool?: string;
  /** The features' choices, as a link holds them: a method and its step, say. */
  readonly state?: Readonly<Record<string, unknown>>;
  /** Opens the settings, where the arithmetic is chosen. */
  readonly settings?: boolean;
  /** Any of the picture's `ViewSettings`, in which coordinates count from 0. */
  readonly view?: unknown;
  /** What is selected: a row of the text by its number, or a row of either side as it is written in fractions. */
  readonly row?: number;
  readonly select?: string;
}

export interface Example {
  readonly id: string;
  /** In this folder. */
  readonly file: string;
  readonly title: string;
  readonly topic: string;
  readonly keywords: readonly string[];
  /** Two sentences. `claims` holds every count and value that they state. */
  readonly notice: string;
  readonly show: Show;
  readonly claims: Claims;
}

export interface Topic {
  readonly id: string;
  readonly title: string;
}

export const TOPICS: readonly Topic[] = manifest.topics;
export const EXAMPLES: readonly Example[] = manifest.examples;
