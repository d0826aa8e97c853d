import type { Show } from '../../../../examples/catalog.ts';
import { choose } from '../../construct/choices.ts';
import { TOOL_GROUPS } from '../../construct/tools.ts';
import { chooseDiagram, DIAGRAMS } from '../../faces/choice.ts';
import { restart } from '../../steps/state.ts';

const ALGORITHMS = ['conversion', 'simplex', 'elimination'] as const;

/** What makes the panel's own choice; undefined if the panel has none of that name. */
export function toolOf({ panel, tool }: Show): (() => void) | undefined {
  const among = <T extends string>(names: readonly T[], take: (name: T) => void) => {
    const found = names.find((name) => name === tool);
    return found && (() => take(found));
  };
  if (panel === 'graph') return among(DIAGRAMS, chooseDiagram);
  if (panel === 'steps') return among(ALGORITHMS, (algorithm) => restart({ algorithm, rule: 'dantzig' }));
  const constructions = TOOL_GROUPS.flatMap(({ tools }) => tools.map(({ id }) => id));
  return panel === 'build' ? among(constructions, (tool) => choose({ tool })) : undefined;
}
