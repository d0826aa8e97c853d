import { create } from 'zustand';
import { setView, useStore } from '../../core/store.ts';
import { keepStoreInLinks, readFlag, readOneOf } from '../../core/link-state.ts';
import { followTopics } from '../../core/panels.ts';
import type { GraphChoice } from './worker/graph.ts';

export const DIAGRAMS = ['vertices', 'facets', 'incidence', 'lattice'] as const;

export type Diagram = (typeof DIAGRAMS)[number];

interface Choice {
  readonly diagram: Diagram;
  /** The diagram is on the stage only while its section is unfolded. */
  readonly staged: boolean;
  /** Whether the usual picture stays beside the diagram. Null shows it where there is room. */
  readonly shape: boolean | null;
}

export const useChoice = create<Choice>(() => ({
  diagram: useStore.getState().view.graph === 'facets' ? 'facets' : 'vertices',
  staged: false,
  shape: null,
}));

export const isGraph = (diagram: Diagram) => diagram === 'vertices' || diagram === 'facets';

/** A graph over the shape is always the one in the diagram, whichever of the two is chosen. */
export function chooseDiagram(diagram: Diagram): void {
  useChoice.setState({ diagram });
  if (isGraph(diagram) && useStore.getState().view.graph !== 'none') setView({ graph: diagram });
}

useStore.subscribe(({ view: { graph } }, before) => {
  if (graph !== before.view.graph && graph !== 'none') useChoice.setState({ diagram: graph });
});

followTopics('combinatorics', (topic) => {
  const diagram = DIAGRAMS.find((name) => name === topic);
  if (diagram) chooseDiagram(diagram);
});

keepStoreInLinks('faces', useChoice, { diagram: readOneOf(DIAGRAMS), staged: readFlag, shape: readFlag });

export function useGraphChoice(): GraphChoice {
  const kind = useChoice(({ diagram }) => (diagram === 'facets' ? 'H' : 'V'));
  return { kind, weak: useStore(({ view }) => view.weak) };
}
