import type { Session } from '../worker/session.ts';

/** The files of queries/. Each exported function `f` of `name.ts` is the query `name.f`. */
interface Features {
  text: typeof import('../worker/text.queries.ts');
  scene: typeof import('../../parts/worker/scene.queries.ts');
  'scene-marks': typeof import('../../parts/worker/scene-marks.queries.ts');
  'scene-edits': typeof import('../../features/picture/worker/scene-edits.queries.ts');
  shape: typeof import('../worker/shape.queries.ts');
  selection: typeof import('../worker/selection.queries.ts');
  result: typeof import('../../features/result/worker/result.queries.ts');
  card: typeof import('../../parts/worker/card.queries.ts');
  edits: typeof import('../worker/edits.queries.ts');
  typed: typeof import('../worker/typed.queries.ts');
  rows: typeof import('../../parts/worker/rows.queries.ts');
  diagnosis: typeof import('../../features/diagnose/worker/diagnosis.queries.ts');
  lp: typeof import('../../features/optimize/worker/lp.queries.ts');
  interior: typeof import('../../features/diagnose/worker/interior.queries.ts');
  volume: typeof import('../../features/result/worker/volume.queries.ts');
  projection: typeof import('../../features/construct/worker/projection.queries.ts');
  families: typeof import('../../features/faces/worker/families.queries.ts');
  rounding: typeof import('../../features/diagnose/worker/rounding.queries.ts');
  graphs: typeof import('../../features/faces/worker/graphs.queries.ts');
  steps: typeof import('../../features/steps/worker/steps.queries.ts');
  build: typeof import('../../features/construct/worker/build.queries.ts');
  touch: typeof import('../../features/picture/worker/touch.queries.ts');
  export: typeof import('../../features/documents/worker/export.queries.ts');
  gallery: typeof import('../../features/teaching/worker/gallery.queries.ts');
}

/**
 * Each lane is a worker of its own, so long work in one holds up no other.
 *
 *   text         reading and editing the text; always quick
 *   conversion   the conversion, and what is quickly read off it
 *   rows         the verdict on every row, which the editor asks for unbidden and which may take long
 *   lp           linear programs, which answer even when the conversion does not
 *   extra        long work for one panel, which may convert again for itself
 */
export type LaneName = 'text' | 'conversion' | 'rows' | 'lp' | 'extra';

const LANES: Record<keyof Features, LaneName> = {
  text: 'text',
  scene: 'conversion',
  'scene-marks': 'conversion',
  'scene-edits': 'text',
  shape: 'conversion',
  selection: 'conversion',
  result: 'conversion',
  card: 'conversion',
  edits: 'text',
  typed: 'text',
  rows: 'rows',
  diagnosis: 'lp',
  lp: 'lp',
  interior: 'lp',
  volume: 'extra',
  projection: 'extra',
  families: 'extra',
  rounding: 'extra',
  graphs: 'extra',
  steps: 'extra',
  build: 'extra',
  touch: 'text',
  export: 'extra',
  gallery: 'extra',
};

export type QueryName = { [F in keyof Features]: `${F}.${keyof Features[F] & string}` }[keyof Features];

type Query<N> = N extends `${infer F extends keyof Features}.${infer Q}`
  ? Features[F][Q & keyof Features[F]]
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

export function laneOf(name: QueryName): LaneName {
  return LANES[name.split('.')[0] as keyof Features];
}
