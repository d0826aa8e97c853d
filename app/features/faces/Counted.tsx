import type { ReactNode } from 'react';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Section } from '../../parts/parts.tsx';
import type { Refusal } from './worker/graph.ts';
import type { Answer } from '../../core/transport/use-answer.ts';

export const isRefused = ({ fresh }: Answer<object>) => fresh !== undefined && 'refusal' in fresh;

interface CountedProps<T> {
  readonly name: string;
  readonly drawn: Answer<{ readonly facts: T } | Refusal>;
  readonly counted: Answer<T>;
  readonly children: (facts: T) => ReactNode;
}

/** A diagram that is drawn brings its numbers along. Those of a larger one come after the refusal to draw it. */
export function Counted<T>({ name, drawn, counted, children }: CountedProps<T>) {
  const facts = drawn.value && 'facts' in drawn.value ? drawn.value.facts : counted.value;
  return (
    <>
      <WorkStatus answer={isRefused(drawn) ? counted : drawn} name={name} />
      <Section stale={drawn.stale}>{facts && children(facts)}</Section>
    </>
  );
}
