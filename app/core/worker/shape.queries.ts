import type { Shape } from '../../../engine/convert/conversion.ts';
import { describeShape } from '../../../engine/convert/describe.ts';
import { inputRoles } from '../../../engine/convert/incidence.ts';
import { landmarksOf } from '../../../engine/drawing/representations.ts';
import type { Kind } from '../../../engine/model/representation.ts';
import { range } from '../../../engine/numbers/row-sets.ts';
import { mention, type Mentions } from './mentions.ts';
import type { Session } from './session.ts';
import { outputKind } from './writing.ts';

export interface Summary {
  readonly sentence: string;
  readonly shape: Shape;
  readonly outputKind: Kind;
  readonly outputRows: number;
  readonly variables: readonly string[];
}

export function summary(session: Session): Summary {
  const { shape, outputSize } = session.conversion;
  return {
    sentence: describeShape(shape),
    shape,
    outputKind: outputKind(session),
    outputRows: outputSize.rows,
    variables: session.document.variables,
  };
}

/** The lines and extreme rays, which are why a set is unbounded. */
export function directions(session: Session): Mentions {
  const { input, conversion } = session;
  if (input.kind === 'H') {
    const { lines, points, rays } = conversion.shape;
    return mention(session, 'output', [...range(lines), ...range(rays).map((ray) => lines + points + ray)]);
  }
  const { linear, essential } = inputRoles(conversion);
  const hasFreePoint = linear.some((row) => input.rows[row][0].num > 0n);
  const isDirection = (row: number) => hasFreePoint || input.rows[row][0].num === 0n;
  const isZero = (row: number) => input.rows[row].every(({ num }) => num === 0n);
  return mention(
    session,
    'input',
    [...linear, ...essential].filter((row) => isDirection(row) && !isZero(row)),
  );
}

/** The variables that have no bound on one side: those in which some ray or line moves that way. */
export function runaways({ conversion, document }: Session): Record<'above' | 'below', string[]> {
  const { directions } = landmarksOf(conversion);
  const moving = (sign: bigint) =>
    document.variables.filter((_, j) => directions.some((direction) => sign * direction[j + 1] > 0n));
  return { above: moving(1n), below: moving(-1n) };
}
