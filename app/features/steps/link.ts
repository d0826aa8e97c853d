// A link reopens a walk-through as it was: its method and notation, the student's choices, and the step.
import { INSERTION_ORDERS } from '../../../engine/convert/conversion.ts';
import { CLAIMS, type Choice } from '../../../engine/lp/walk/choices.ts';
import { NAMINGS } from '../../../engine/lp/walk/column-names.ts';
import { SIMPLEX_METHODS } from '../../../engine/lp/walk/simplex.ts';
import {
  keepStoreInLinks,
  readFlag,
  readIndex,
  readList,
  readOneOf,
  readRecord,
  type Read,
} from '../../core/link-state.ts';
import { readCamera } from '../../core/view.ts';
import { ALGORITHMS, useWalkthrough } from './state.ts';

const readChoice: Read<Choice> = (json) =>
  readOneOf(CLAIMS)(json) ?? readRecord({ line: readIndex, column: readIndex })(json);

keepStoreInLinks(
  'steps',
  useWalkthrough,
  {
    algorithm: readOneOf(ALGORITHMS),
    order: readOneOf(INSERTION_ORDERS.filter((order) => order !== 'auto')),
    method: readOneOf(SIMPLEX_METHODS),
    rule: readOneOf(['dantzig', 'bland', 'student']),
    nodeRule: readOneOf(['best-bound', 'depth-first', 'student']),
    cutRule: readOneOf(['largest-fraction', 'student']),
    layout: readOneOf(['tableau', 'dictionary']),
    objectiveRow: readOneOf(['z-c', 'c-z']),
    naming: readOneOf(NAMINGS),
    variables: readList(readIndex),
    choices: readList(readChoice),
    branches: readList(readRecord({ node: readIndex, variable: readIndex })),
    cutLines: readList(readIndex),
    node: readIndex,
    index: readIndex,
    tableauOnStage: readFlag,
    camera: readCamera,
  },
  { derived: ({ index }) => ({ asked: index, playing: false, hints: 0 }) },
);
