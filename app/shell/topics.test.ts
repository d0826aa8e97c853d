import { expect, test } from 'vitest';
import { EXAMPLES } from '../../examples/catalog.ts';
import { LESSONS } from '../../examples/lessons.ts';
import { PANEL_IDS } from '../core/panels.ts';
import { TOOL_IDS } from '../features/construct/tools.ts';
import { DIAGRAMS } from '../features/faces/choice.ts';
import { ALGORITHMS } from '../features/steps/state.ts';

const TOPICS = {
  result: ['volume'],
  diagnose: ['rows', 'interior', 'restricted-face', 'ranges', 'ball', 'suspicions', 'trust'],
  optimize: ['corners', 'dual', 'sensitivity', 'plot'],
  combinatorics: [...DIAGRAMS, 'graph', 'families'],
  build: TOOL_IDS,
  steps: ALGORITHMS,
};

test.each([...EXAMPLES, ...LESSONS.flatMap(({ steps }) => steps)])(
  '$title opens a panel and a topic that exist',
  ({ show = {} }) => {
    expect([undefined, ...PANEL_IDS]).toContain(show.panel);
    if (show.tool) expect(TOPICS[show.panel]).toContain(show.tool);
  },
);
