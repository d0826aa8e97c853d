import { lazy } from 'react';
import { Boundary } from '../controls/Boundary.tsx';
import { useStore } from '../state/store.ts';
import { sameTarget } from '../state/target.ts';

const Card = lazy(() => import('./Card.tsx'));

/** The full card of the selection, or a brief one for whatever else the pointer rests on. */
export function CardSlot({ of }: { readonly of: 'selection' | 'hover' }) {
  const target = useStore(({ selection, hover }) =>
    of === 'selection' ? selection : sameTarget(hover, selection) ? null : hover,
  );
  return (
    <Boundary name="The card">{target && <Card target={target} pinned={of === 'selection'} />}</Boundary>
  );
}
