import { directionRows, unboundedVariables } from '../../../engine/analyze/unbounded.ts';
import type { Shape } from '../../../engine/convert/conversion.ts';
import { describeShape } from '../../../engine/convert/describe.ts';
import type { Kind } from '../../../engine/model/representation.ts';
import type { RowSet } from '../../../engine/numbers/row-sets.ts';
import { generatorSideOf } from './faces.ts';
import { mention, type Mentions } from './mentions.ts';
import type { Session } from './session.ts';
import { outputKind } from './writing.ts';

export interface Summary {
  readonly sentence: string;
  readonly shape: Shape;
  /** False if a linear program showed the set to be empty. */
  readonly converted: boolean;
  readonly outputKind: Kind;
  readonly outputRows: number;
  readonly variables: readonly string[];
}

export function summary(session: Session): Summary {
  const { shape, outputSize } = session.result;
  return {
    sentence: describeShape(shape),
    shape,
    converted: !session.isKnownEmpty,
    outputKind: outputKind(session),
    outputRows: outputSize.rows,
    variables: session.document.variables,
  };
}

/** The lines and extreme rays, which are why a set is unbounded. */
export function directions(session: Session): Mentions {
  return mention(session, generatorSideOf(session), directionRows(session.conversion));
}

/** The variables that have no bound on one side: those in which some ray or line moves that way. */
export function runaways({ conversion, document }: Session): Record<'above' | 'below', string[]> {
  const { above, below } = unboundedVariables(conversion);
  const named = (variables: RowSet) => variables.map((j) => document.variables[j]);
  return { above: named(above), below: named(below) };
}
