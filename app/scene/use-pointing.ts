import { useRef } from 'react';
import { endHover, setHover } from '../core/store.ts';
import type { Target } from '../core/target.ts';

/** Reports what a picture's pointer rests on. Null ends only this picture's own hover, never another view's. */
export function usePointing(): (target: Target | null) => void {
  const pointedAt = useRef<Target | null>(null);
  return (target) => {
    if (target) setHover(target);
    else endHover(pointedAt.current);
    pointedAt.current = target;
  };
}
