import type { Conversion } from '../../convert/conversion.ts';
import { incidenceOf, tightWithAll } from '../../convert/incidence.ts';
import { intersectRows, range, type RowSet } from '../../numbers/row-sets.ts';
import { toPrimitive, unitVector, type IntegerVector, type Vector } from '../../numbers/vectors.ts';
import { innerPoint } from './inner-point.ts';

/** A face by every generator that lies on it and every inequality that is tight on it. */
export interface FaceRows {
  readonly generators: RowSet;
  readonly inequalities: RowSet;
  /** The empty face has -1, and lists no rows. */
  readonly dimension: number;
}

const EMPTY_FACE: FaceRows = { generators: [], inequalities: [], dimension: -1 };

function largest(sets: readonly RowSet[]): RowSet {
  return sets.reduce((best, set) => (set.length > best.length ? set : best));
}

/**
 * The length of a maximal chain of faces upwards from a minimal one, all given by their tight rows. The generator
 * that keeps the most rows tight leads to a face one dimension up. It needs no rank, so it holds in floating
 * point too.
 */
function chainLength(minimalFace: RowSet, generators: readonly RowSet[]): number {
  const outside = generators
    .map((set) => intersectRows(set, minimalFace))
    .filter((set) => set.length < minimalFace.length);
  return outside.length === 0 ? 0 : 1 + chainLength(largest(outside), outside);
}

/** The face on which these inequalities are tight. Rays alone lie at infinity, and make the empty face. */
export function faceWhereTight(conversion: Conversion, inequalities: RowSet): FaceRows {
  const incidence = incidenceOf(conversion);
  const { H, V, isPoint, hasImplicitApex } = incidence;
  const generators = tightWithAll(incidence, 'H', inequalities);
  const tightSets = (rows: RowSet) => rows.map((row) => V.tightWith[row]);
  const points = hasImplicitApex ? [range(H.count)] : tightSets(generators.filter(isPoint));
  if (points.length === 0) return EMPTY_FACE;
  return {
    generators,
    inequalities: tightWithAll(incidence, 'V', generators),
    // A point with the most tight rows lies on a minimal face.
    dimension: conversion.shape.lines + chainLength(largest(points), tightSets(generators)),
  };
}

/** The least face that holds these generators. */
export function faceSpannedBy(conversion: Conversion, generators: RowSet): FaceRows {
  return faceWhereTight(conversion, tightWithAll(incidenceOf(conversion), 'V', generators));
}

/** The generators of a nonempty face as homogeneous vectors, then the apex if that is implicit. */
export function generatorsOfFace(conversion: Conversion, { generators }: FaceRows): IntegerVector[] {
  const { V, hasImplicitApex } = incidenceOf(conversion);
  const vectors = generators.map((row) => toPrimitive(V.row(row)));
  if (hasImplicitApex) vectors.push(unitVector(conversion.input.ambientDimension + 1, 0));
  return vectors;
}

/** A point in the relative interior of a nonempty face. */
export function pointInFace(conversion: Conversion, face: FaceRows): Vector {
  return innerPoint(generatorsOfFace(conversion, face));
}
