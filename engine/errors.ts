/** Why a call was refused. Empty and unbounded sets are answers, never errors. */
export type ErrorCode =
  /** Sizes that must agree do not. */
  | 'dimension'
  | 'row-index'
  | 'variable-index'
  | 'missing-objective'
  /** The operation needs the other kind of representation. */
  | 'kind'
  /** The operation is not defined for this polyhedron. */
  | 'undefined'
  /** Any other argument that makes no sense. */
  | 'argument'
  /** The work would pass a stated limit. */
  | 'limit'
  /** With `stopIfHopeless`: the conversion is unlikely to finish. Without that option it goes on. */
  | 'hopeless'
  /** Floating-point arithmetic contradicted itself; exact arithmetic will answer. */
  | 'numerical';

/** What every function throws when it refuses its arguments or passes a limit. `code` says why, for programs. */
export class FacetryError extends Error {
  override readonly name = 'FacetryError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
