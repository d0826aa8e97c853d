import { replaceWith, type Reader } from '../reader.ts';
import type { Piece } from '../source.ts';
import { isNear, quote } from '../wording.ts';

/** The matrices that are read, and how many columns each has beyond `amb_space`. */
export const MATRIX_TYPES = new Map([
  ['cone', 0],
  ['integral_closure', 0],
  ['subspace', 0],
  ['polytope', -1],
  ['vertices', 1],
  ['polyhedron', 1],
  ['inequalities', 0],
  ['equations', 0],
  ['inhom_inequalities', 1],
  ['inhom_equations', 1],
  ['strict_inequalities', 0],
]);

export const VECTOR_TYPES = [
  'signs',
  'strict_signs',
  'grading',
  'dehomogenization',
  'projection_coordinates',
];
export const CONSTRAINT_TYPES = ['constraints', 'hom_constraints'];
/** Words that stand alone. */
export const SWITCHES = [
  'nonnegative',
  'total_degree',
  'no_pos_orth_def',
  'convert_equations',
  'no_coord_transf',
];
/** Words that take one number, and concern only what is computed. */
export const PARAMETERS = [
  'expansion_degree',
  'nr_coeff_quasipol',
  'face_codim_bound',
  'autom_codim_bound_vectors',
  'decimal_digits',
  'block_size_hollow_tri',
  'gb_degree_bound',
  'gb_min_degree',
];

const UNSUPPORTED: readonly (readonly [RegExp, string])[] = [
  [/^(?:inhom_)?congruences$/, 'congruences, which describe no polyhedron'],
  [
    /^(?:(?:rational_|generated_|cone_and_)?lattice|saturation|normalization|(?:rational_)?offset)$/,
    'a lattice, and Facetry works over the rationals',
  ],
  [/^number_field$/, 'an algebraic number field, and Facetry works over the rationals'],
  [/^(?:(?:inhom_)?excluded_faces|open_facets)$/, 'excluded faces, and a polyhedron is closed'],
  [/^polynomial(?:_equations|_inequalities)?$/, 'polynomials, and Facetry reads only linear input'],
  [
    /^(?:monoid|rees_algebra|(?:lattice|(?:normal_)?toric)_ideal|gb_weight|fusion_\w+)$/,
    'a monoid, an ideal or a ring, not a polyhedron',
  ],
  [
    /^(?:extreme_rays|support_hyperplanes|maximal_subspace|hilbert_basis_rec_cone)$/,
    'precomputed data. Write cone and subspace, or inequalities and equations',
  ],
  [/^(?:add_\w+|scale)$/, 'a change to the input after it is read'],
];

const KNOWN = [...MATRIX_TYPES.keys(), ...VECTOR_TYPES, ...CONSTRAINT_TYPES, ...SWITCHES, 'amb_space'];

export function isUnsupported(type: string): boolean {
  return UNSUPPORTED.some(([pattern]) => pattern.test(type));
}

/** A computation goal, such as `HilbertBasis`. Normaliz adds some with each version, so none is listed. */
export function isGoal(word: string): boolean {
  return /^[A-Z][A-Za-z\d]+$/.test(word) && !isNear(word.toLowerCase(), 'nonnegative');
}

export function refuseType(reader: Reader, word: Piece): never {
  const reason = UNSUPPORTED.find(([pattern]) => pattern.test(word.text))?.[1];
  if (reason) reader.fail('unsupported', word, `${quote(word.text)} is not read: it gives ${reason}.`);
  const typed = word.text.toLowerCase();
  const meant = KNOWN.find((type) => type === typed) ?? KNOWN.find((type) => isNear(typed, type, 1));
  const cause = `${quote(word.text)} is not an input type of Normaliz.`;
  if (!meant || meant === word.text)
    reader.fail(
      'syntax',
      word,
      `${meant ? 'The ambient space is given twice.' : cause} Correct or remove it.`,
    );
  return reader.fail(
    'misspelled',
    word,
    `${cause} Write "${meant}".`,
    replaceWith(`Change to ${meant}`, word, meant),
  );
}

export function isOldType(word: string): boolean {
  return MATRIX_TYPES.has(word) || VECTOR_TYPES.includes(word) || isUnsupported(word);
}
