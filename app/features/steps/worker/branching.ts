import { growTree, type TreeOptions } from '../../../../engine/lp/integer/tree.ts';
import { fractionalVariables } from '../../../../engine/lp/integer/whole-rows.ts';
import { nameColumns } from '../../../../engine/lp/walk/column-names.ts';
import type { Session } from '../../../core/worker/session.ts';
import { hasPlainVariables } from '../../../core/worker/writing.ts';
import { drawTree } from './branching-picture.ts';
import {
  accountOf,
  branchText,
  nodeName,
  objectiveText,
  standingOf,
  stateOf,
  tellEnding,
  tellStage,
  type Growth,
} from './branching-words.ts';
import { closedSystem } from './integer-canvas.ts';
import type { BranchingPlan, Options, TreeNodeView, TreeView } from './integer-step.ts';
import type { Obstacle, Step } from './step.ts';
import { layOut } from './tree-layout.ts';
import { numberText, relate } from './wording.ts';

const MAX_NODES = 201;
/** Each node is solved afresh, from rows written out in full. */
const MAX_ENTRIES = 50_000;
/** In characters: a longer point does not fit in its node. */
const MAX_POINT_LENGTH = 18;
/** With more ways to branch than this, the student picks a node first. */
const MAX_CHOICES = 6;

const VERDICTS: Record<TreeNodeView['state'], string> = {
  open: 'open',
  branched: 'split',
  infeasible: 'infeasible',
  unbounded: 'unbounded',
  integer: 'integer',
  incumbent: 'best so far',
  pruned: 'pruned',
};

function treeOf(session: Session, guide: TreeOptions['guide']) {
  const tree = growTree(session.solved(closedSystem), session.document.integers, {
    guide,
    maxNodes: MAX_NODES,
    onNode: (done) => session.options.onProgress?.({ task: 'Branching', done, total: 0 }),
  });
  return { tree, places: layOut(tree.nodes.map(({ parent }) => parent)) };
}

function viewOf(growth: Growth, places: readonly number[], isOver: boolean): TreeView {
  const { session, tree, stage } = growth;
  const nodes = tree.nodes
    .filter(({ born }) => born <= stage)
    .map(({ parent, branches, relaxed, born }, node): TreeNodeView => {
      const state = stateOf(growth, node);
      const branch = branches.at(-1);
      const point = relaxed && `(${relaxed.point.map((entry) => numberText(session, entry)).join(', ')})`;
      return {
        name: nodeName(node),
        parent,
        branch: branch && branchText(growth, branch),
        value: relaxed && objectiveText(growth, relaxed.value),
        point: point && point.length <= MAX_POINT_LENGTH ? point : undefined,
        state,
        verdict: state === 'incumbent' && isOver && tree.ending === 'optimal' ? 'optimal' : VERDICTS[state],
        account: accountOf(growth, node),
        isNew: born === stage && !isOver,
        x: places[node],
        depth: branches.length,
      };
    });
  const isPlain = session.cached(hasPlainVariables) || nodes.every(({ point }) => !point);
  return {
    nodes,
    width: Math.max(...places) + 1,
    standing: standingOf(growth),
    legend: isPlain ? undefined : `Points are (${session.document.variables.join(', ')}).`,
  };
}

function optionsOf({ session, tree, stage }: Growth, selected?: number): Options | undefined {
  const { open } = tree.stages[stage];
  const { variables, integers } = session.document;
  if (open.length === 0) return undefined;
  const nodes = selected !== undefined && open.includes(selected) ? [selected] : open;
  const choices = nodes.flatMap((node) => {
    const point = tree.nodes[node].relaxed?.point ?? [];
    return fractionalVariables(point, integers).map((variable) => ({
      label: `${nodeName(node)} on ${relate(variables[variable], '=', numberText(session, point[variable]))}`,
      choice: { node, variable },
    }));
  });
  return nodes.length > 1 && choices.length > MAX_CHOICES
    ? { prompt: 'Pick an open node in the tree.', turn: stage, choices: [] }
    : { prompt: 'Branch', turn: stage, choices };
}

/** Step 0 is the relaxation, each later one a split, and the last the conclusion. */
export function branchingStep(session: Session, plan: BranchingPlan, wanted: number): Step | Obstacle {
  const { rows, ambientDimension } = session.input;
  if (rows.length * ambientDimension > MAX_ENTRIES) return { obstacle: 'too-large' };
  const isStudent = plan.nodeRule === 'student';
  const { tree, places } = session.solved(
    treeOf,
    plan.nodeRule === 'student' ? plan.branches : plan.nodeRule,
  );
  const count = tree.stages.length + (tree.ending === 'open' ? 0 : 1);
  const index = Math.min(wanted, count - 1);
  const isOver = index === tree.stages.length;
  const stage = isOver ? index - 1 : index;
  const growth: Growth = { session, tree, stage, z: nameColumns(session.document, []).objective };
  const view = viewOf(growth, places, isOver);
  const selected = plan.node !== null && plan.node in view.nodes ? plan.node : undefined;
  return {
    index,
    count,
    ...(isOver ? tellEnding(growth) : tellStage(growth)),
    rows: [],
    others: [],
    groups: [],
    tree: { ...view, selected },
    options: isStudent && !isOver ? optionsOf(growth, selected) : undefined,
    hidesAnswer: isStudent && !isOver,
    picture: drawTree(growth, selected, isOver),
  };
}
