import type { Session } from './session.ts';

/** The files of queries/. Each exported function `f` of `name.ts` is the query `name.f`. */
interface Features {
  text: typeof import('./queries/text.ts');
  scene: typeof import('./queries/scene.ts');
  'scene-marks': typeof import('./queries/scene-marks.ts');
  'scene-edits': typeof import('./queries/scene-edits.ts');
  shape: typeof import('./queries/shape.ts');
  selection: typeof import('./queries/selection.ts');
  result: typeof import('./queries/result.ts');
  card: typeof import('./queries/card.ts');
  edits: typeof import('./queries/edits.ts');
  typed: typeof import('./queries/typed.ts');
  rows: typeof import('./queries/rows.ts');
  diagnosis: typeof import('./queries/diagnosis.ts');
  lp: typeof import('./queries/lp.ts');
  interior: typeof import('./queries/interior.ts');
  volume: typeof import('./queries/volume.ts');
  projection: typeof import('./queries/projection.ts');
  families: typeof import('./queries/families.ts');
  rounding: typeof import('./queries/rounding.ts');
  graphs: typeof import('./queries/graphs.ts');
  steps: typeof import('./queries/steps.ts');
  build: typeof import('./queries/build.ts');
  touch: typeof import('./queries/touch.ts');
  export: typeof import('./queries/export.ts');
  gallery: typeof import('./queries/gallery.ts');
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
