import { cornersOf } from '../../../../engine/lp/corners.ts';
import { levelsOf } from '../../../../engine/drawing/overlays/objective.ts';
import { compare, ONE } from '../../../../engine/numbers/rational.ts';
import type { Target } from '../../../core/target.ts';
import { pageOf, type Page, type Window } from '../../../core/transport/window.ts';
import { generatorSideOf } from '../../../core/worker/faces.ts';
import type { Session } from '../../../core/worker/session.ts';
import { inputRowNames, writeNumber, type Written } from '../../../core/worker/writing.ts';

export interface CornerLine {
  readonly target: Target;
  /** In the order of the columns, as on the axes of the picture. */
  readonly coordinates: readonly Written[];
  readonly value: Written;
  /** The rows of the text that meet there. */
  readonly rows?: string;
  readonly isOptimal: boolean;
  /** It lies on a strict boundary. */
  readonly isExcluded: boolean;
}

export interface Corners extends Page<CornerLine> {
  readonly total: number;
  readonly region: 'empty' | 'bounded' | 'unbounded';
  readonly hasOptimum: boolean;
}

function evaluate({ conversion, input: { objective } }: Session) {
  if (!objective || conversion.shape.dimension < 0) return { corners: [] };
  return { corners: cornersOf(conversion, objective), optimum: levelsOf(conversion, objective, ONE).optimum };
}

export function table(session: Session, window: Window): Corners {
  const { corners, optimum } = session.solved(evaluate);
  const { dimension, bounded } = session.conversion.shape;
  const { input, document } = session;
  const page = pageOf(window, corners.length, (place): CornerLine => {
    const { row, point, value, tight } = corners[place];
    const typed = input.kind === 'H' ? tight.filter((other) => other < input.rows.length) : undefined;
    return {
      target: { kind: generatorSideOf(session), row },
      coordinates: point.map((entry) => writeNumber(session, entry)),
      value: writeNumber(session, value),
      rows: typed && inputRowNames(session, typed),
      isOptimal: optimum !== undefined && compare(value, optimum) === 0,
      isExcluded: typed?.some((other) => document.typedRows.at(other)?.strict) ?? false,
    };
  });
  const region = dimension < 0 ? 'empty' : bounded ? 'bounded' : 'unbounded';
  return { ...page, total: corners.length, region, hasOptimum: optimum !== undefined };
}
