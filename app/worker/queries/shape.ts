import type { Shape } from '../../../engine/convert/conversion.ts';
import { describeShape } from '../../../engine/convert/describe.ts';
import type { Kind } from '../../../engine/formats/representation.ts';
import type { Session } from '../session.ts';
import { outputKind } from '../writing.ts';

export interface Summary {
  readonly sentence: string;
  readonly shape: Shape;
  readonly outputKind: Kind;
  readonly outputRows: number;
}

export function summary(session: Session): Summary {
  const { shape, outputSize } = session.conversion;
  return {
    sentence: describeShape(shape),
    shape,
    outputKind: outputKind(session),
    outputRows: outputSize.rows,
  };
}
