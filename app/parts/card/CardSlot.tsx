import { lazy } from 'react';
import { Boundary } from '../../ui/Boundary.tsx';
import { useStore } from '../../core/store.ts';
import { sameTarget } from '../../core/target.ts';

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
