import { FacetryError } from './errors.ts';

/** What `WorkOptions.onProgress` is told: `done` of `total` steps, which need not take equal time. */
export interface Progress {
  /** What is being done, as a phrase for people: "Converting". */
  readonly task: string;
  readonly done: number;
  readonly total: number;
  /** The size of the intermediate result, where there is one. */
  readonly rays?: number;
}

/** How large a computation may grow before it stops with a `limit` error. */
export interface Limits {
  /** Rows of any intermediate or final result: rays, inequalities, faces, lattice points. */
  readonly rays: number;
  /** Estimated working memory of one conversion, or of one solver of linear programs. */
  readonly megabytes: number;
}

/** The limits that hold where `WorkOptions.limits` gives none. */
export const DEFAULT_LIMITS: Limits = { rays: 5_000_000, megabytes: 1500 };

/** What every long computation accepts. Passing a limit throws a `limit` error that names it. */
export interface WorkOptions {
  /** Called often; the caller throttles. */
  readonly onProgress?: (progress: Progress) => void;
  readonly limits?: Partial<Limits>;
}

export function limitsOf({ limits }: WorkOptions): Limits {
  return {
    rays: limits?.rays ?? DEFAULT_LIMITS.rays,
    megabytes: limits?.megabytes ?? DEFAULT_LIMITS.megabytes,
  };
}

/** @param things what is counted, in the plural */
export function checkCount(count: number, things: string, options: WorkOptions): void {
  const limit = limitsOf(options).rays;
  if (count > limit) throw new FacetryError('limit', `This needs more ${things} than the limit of ${limit}.`);
}

/** @param subject what needs the memory, to start a sentence */
export function checkMemory(bytes: number, subject: string, options: WorkOptions): void {
  const { megabytes } = limitsOf(options);
  if (bytes > megabytes * 2 ** 20)
    throw new FacetryError('limit', `${subject} needs more memory than the limit of ${megabytes} MB.`);
}
