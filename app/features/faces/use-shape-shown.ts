import { useNarrow } from '../../ui/use-narrow.ts';
import { usePresenting } from '../../core/presenting.ts';
import { useChoice } from './choice.ts';

export function useShapeShown(): boolean {
  const cramped = [useNarrow(), usePresenting()].includes(true);
  return useChoice(({ shape }) => shape) ?? !cramped;
}
