import type { Session } from '../session.ts';

export function ambientDimension(session: Session): number {
  return session.input.ambientDimension;
}
