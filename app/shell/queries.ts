import { registerQueries, type LaneName, type QueryFiles } from '../core/transport/queries.ts';
import { registerWorker } from '../core/transport/spawn.ts';

declare module '../core/transport/queries.ts' {
  interface QueryFiles {
    text: typeof import('../core/worker/text.queries.ts');
    scene: typeof import('../parts/worker/scene.queries.ts');
    'scene-marks': typeof import('../parts/worker/scene-marks.queries.ts');
    'scene-rows': typeof import('../parts/worker/scene-rows.queries.ts');
    'scene-edits': typeof import('../features/picture/worker/scene-edits.queries.ts');
    model: typeof import('../features/picture/worker/model.queries.ts');
    shadow: typeof import('../features/picture/worker/shadow.queries.ts');
    shape: typeof import('../core/worker/shape.queries.ts');
    selection: typeof import('../core/worker/selection.queries.ts');
    result: typeof import('../features/result/worker/result.queries.ts');
    card: typeof import('../parts/worker/card.queries.ts');
    edits: typeof import('../core/worker/edits.queries.ts');
    typed: typeof import('../core/worker/typed.queries.ts');
    rows: typeof import('../parts/worker/rows.queries.ts');
    ranges: typeof import('../parts/worker/ranges.queries.ts');
    diagnosis: typeof import('../features/diagnose/worker/diagnosis.queries.ts');
    lp: typeof import('../features/optimize/worker/lp.queries.ts');
    integer: typeof import('../features/optimize/worker/integer.queries.ts');
    corners: typeof import('../features/optimize/worker/corners.queries.ts');
    dual: typeof import('../features/optimize/worker/dual.queries.ts');
    sensitivity: typeof import('../features/optimize/worker/sensitivity.queries.ts');
    conflicts: typeof import('../features/diagnose/worker/conflicts.queries.ts');
    modelling: typeof import('../features/diagnose/worker/modelling.queries.ts');
    suspicions: typeof import('../features/diagnose/worker/suspicions.queries.ts');
    interior: typeof import('../features/diagnose/worker/interior.queries.ts');
    volume: typeof import('../features/result/worker/volume.queries.ts');
    families: typeof import('../features/faces/worker/families.queries.ts');
    rounding: typeof import('../features/diagnose/worker/rounding.queries.ts');
    faces: typeof import('../features/faces/worker/faces.queries.ts');
    graphs: typeof import('../features/faces/worker/graphs.queries.ts');
    steps: typeof import('../features/steps/worker/steps.queries.ts');
    handout: typeof import('../features/steps/worker/handout.queries.ts');
    build: typeof import('../features/construct/worker/build.queries.ts');
    touch: typeof import('../features/picture/worker/touch.queries.ts');
    export: typeof import('../features/documents/worker/export.queries.ts');
    gallery: typeof import('../features/teaching/worker/gallery.queries.ts');
  }
}

const LANES: Record<keyof QueryFiles, LaneName> = {
  text: 'text',
  scene: 'conversion',
  'scene-marks': 'conversion',
  'scene-rows': 'conversion',
  'scene-edits': 'text',
  model: 'text',
  shadow: 'shadow',
  shape: 'conversion',
  selection: 'conversion',
  result: 'conversion',
  card: 'conversion',
  edits: 'text',
  typed: 'text',
  rows: 'rows',
  ranges: 'ranges',
  diagnosis: 'lp',
  lp: 'lp',
  integer: 'integer',
  corners: 'conversion',
  dual: 'lp',
  sensitivity: 'lp',
  conflicts: 'lp',
  modelling: 'extra',
  suspicions: 'text',
  interior: 'lp',
  volume: 'extra',
  families: 'extra',
  rounding: 'extra',
  faces: 'extra',
  graphs: 'extra',
  steps: 'extra',
  handout: 'extra',
  build: 'extra',
  touch: 'text',
  export: 'extra',
  gallery: 'extra',
};

export function registerEngine(): void {
  registerQueries(LANES);
  registerWorker(() => new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' }));
}
