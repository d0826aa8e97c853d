import type { Session } from '../worker/session.ts';

/** Each function `f` that `name.queries.ts` exports is the query `name.f`. The shell lists the files. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface QueryFiles {}

/**
 * Each lane is a worker of its own, so long work in one holds up no other.
 *
 *   text         reading and editing the text; always quick
 *   conversion   the conversion, and what is quickly read off it
 *   rows         the verdict on every row, which the editor asks for unbidden and which may take long
 *   lp           linear programs, which answer even when the conversion does not
 *   integer      branch and bound, which may run for minutes
 *   extra        long work for one panel, which may convert again for itself
 *   shadow       the shadow of a model, which is given up as soon as other axes are chosen
 *   ranges       the ranges of variables, by one solver that must outlive those that scroll out of view
 */
export type LaneName = 'text' | 'conversion' | 'rows' | 'lp' | 'integer' | 'extra' | 'shadow' | 'ranges';

export type QueryName = { [F in keyof QueryFiles]: `${F}.${keyof QueryFiles[F] & string}` }[keyof QueryFiles];

type Query<N> = N extends `${infer F extends keyof QueryFiles}.${infer Q}`
  ? QueryFiles[F][Q & keyof QueryFiles[F]]
  : never;

/** `undefined` for a query that takes only the session. */
export type ArgsOf<N extends QueryName> =
  Query<N> extends (session: Session, ...rest: infer Rest) => unknown
    ? Rest extends []
      ? undefined
      : Rest[0]
    : never;

export type ResultOf<N extends QueryName> =
  Query<N> extends (...all: never[]) => infer Result ? Awaited<Result> : never;

let laneOfFile: Record<keyof QueryFiles, LaneName>;

export function registerQueries(lanes: typeof laneOfFile): void {
  laneOfFile = lanes;
}

export function laneOf(name: QueryName): LaneName {
  return laneOfFile[name.split('.')[0] as keyof QueryFiles];
}
