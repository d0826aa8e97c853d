import { writeAlgebra } from '../../../../engine/formats/write/algebra.ts';
import { FAMILIES, generate, type FamilyName } from '../../../../engine/transform/families/families.ts';
import type { Session } from '../../../core/worker/session.ts';

export interface Member {
  readonly family: FamilyName;
  readonly values: Readonly<Record<string, number>>;
}

export function familyText(_: Session, { family, values }: Member): string {
  return writeAlgebra(generate(family, values), { comments: [FAMILIES[family].description] });
}
