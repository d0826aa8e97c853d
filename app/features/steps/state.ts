import { create } from 'zustand';
import type { NamedOrder } from '../../../engine/convert/trace.ts';
import type { BranchChoice } from '../../../engine/lp/integer/tree.ts';
import type { Choice } from '../../../engine/lp/walk/choices.ts';
import type { SimplexMethod } from '../../../engine/lp/walk/simplex.ts';
import { useStore } from '../../core/store.ts';
import { HOME_CAMERA, recentred, type Camera } from '../../core/camera.ts';
import { useTouch } from '../../core/touch.ts';
import { followTopics } from '../../core/panels.ts';
import type { BranchingPlan, CuttingPlan } from './worker/integer-step.ts';
import type { Plan, SimplexNotation, SimplexRule } from './worker/step.ts';

/** What the user has chosen. Each algorithm's own choices outlast a visit to another. */
export interface Setup extends SimplexNotation {
  /** Null leaves the choice to the text. */
  readonly algorithm: Plan['algorithm'] | null;
  readonly order: NamedOrder;
  readonly method: SimplexMethod;
  readonly rule: SimplexRule;
  readonly nodeRule: BranchingPlan['nodeRule'];
  readonly cutRule: CuttingPlan['cutRule'];
  readonly variables: readonly number[] | null;
}

interface Walkthrough extends Setup, Pick<BranchingPlan, 'branches' | 'node'>, Pick<CuttingPlan, 'cutLines'> {
  readonly choices: readonly Choice[];
  /** How many hints the student has asked for since the last choice. */
  readonly hints: number;
  readonly index: number;
  /** The step that the worker was last asked for. It follows `index` one answer at a time. */
  readonly asked: number;
  readonly playing: boolean;
  readonly camera: Camera;
  /** Whether a tableau takes the picture's place. Null leaves that to the dimension and the screen. */
  readonly tableauOnStage: boolean | null;
}

const BEGINNING = {
  index: 0,
  asked: 0,
  playing: false,
  choices: [],
  hints: 0,
  branches: [],
  node: null,
  cutLines: [],
};

export const useWalkthrough = create<Walkthrough>(() => ({
  algorithm: null,
  order: 'min-index',
  method: 'two-phase',
  rule: 'dantzig',
  nodeRule: 'best-bound',
  cutRule: 'largest-fraction',
  layout: 'tableau',
  objectiveRow: 'z-c',
  naming: 'rows',
  tableauOnStage: null,
  variables: null,
  camera: HOME_CAMERA,
  ...BEGINNING,
}));

/** Starts again from the first step. */
export function restart(change: Partial<Setup> = {}): void {
  useWalkthrough.setState(({ camera }) => ({ ...change, ...BEGINNING, camera: recentred(camera) }));
}

useStore.subscribe((now, before) => {
  if (now.opened !== before.opened) restart({ algorithm: null, variables: null });
  // The steps are the same in any arithmetic, and in fractions or decimals.
  else if (now.text !== before.text || now.settings.parseOptions !== before.settings.parseOptions) {
    const { index, asked } = useWalkthrough.getState();
    // A slider changes only numbers, and the same step shows what they do.
    const isSlid = useTouch.getState().text === now.text;
    useWalkthrough.setState({ ...BEGINNING, ...(isSlid && { index, asked }) });
  }
});

export const ALGORITHMS = ['conversion', 'simplex', 'branch-and-bound', 'gomory', 'elimination'] as const;

followTopics('steps', (topic) => {
  const algorithm = ALGORITHMS.find((name) => name === topic);
  if (algorithm)
    restart({
      algorithm,
      method: 'two-phase',
      rule: 'dantzig',
      nodeRule: 'best-bound',
      cutRule: 'largest-fraction',
    });
});

export function planOf(state: Walkthrough, algorithm: Plan['algorithm']): Plan {
  const { order, method, rule, choices, layout, objectiveRow, naming, variables } = state;
  if (algorithm === 'conversion') return { algorithm, order };
  if (algorithm === 'simplex') return { algorithm, method, rule, choices, layout, objectiveRow, naming };
  const { nodeRule, branches, node, cutRule, cutLines } = state;
  if (algorithm === 'branch-and-bound') return { algorithm, nodeRule, branches, node };
  if (algorithm === 'gomory') return { algorithm, cutRule, cutLines, layout, objectiveRow, naming };
  return { algorithm, variables };
}

/** Keeps the step. */
export function setNotation(change: Partial<SimplexNotation>): void {
  useWalkthrough.setState(change);
}

export function goTo(index: number, count: number): void {
  useWalkthrough.setState({ index: Math.max(0, Math.min(index, count - 1)), playing: false });
}

export function move(steps: number, count: number): void {
  goTo(useWalkthrough.getState().index + steps, count);
}

/** Playing from the last step begins again. */
export function togglePlay(count: number): void {
  useWalkthrough.setState(({ playing, index }) =>
    playing || count < 2 ? { playing: false } : { playing: true, index: index + 1 < count ? index + 1 : 0 },
  );
}

/** The student's choice at step `at`, in place of any that followed. A pivot leads on, and a claim ends the walk there. */
export function choose(at: number, turn: number, choice: Choice): void {
  const index = typeof choice === 'string' ? at : at + 1;
  useWalkthrough.setState(({ choices }) => ({
    choices: [...choices.slice(0, turn), choice],
    hints: 0,
    index,
    asked: index,
    playing: false,
  }));
}

/** The student's branch, or line for a cut, at step `at`, in place of any that followed. */
export function chooseOption(at: number, turn: number, choice: BranchChoice | number): void {
  useWalkthrough.setState(({ branches, cutLines }) => ({
    ...(typeof choice === 'number'
      ? { cutLines: [...cutLines.slice(0, turn), choice] }
      : { branches: [...branches.slice(0, turn), choice], node: null }),
    index: at + 1,
    asked: at + 1,
    playing: false,
  }));
}

export function askForHint(): void {
  useWalkthrough.setState(({ hints }) => ({ hints: hints + 1 }));
}
