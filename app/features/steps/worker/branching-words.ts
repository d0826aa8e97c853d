import { count, list } from '../../../../engine/formats/words.ts';
import { branchesAt, type Branch, type BranchChoice, type Tree } from '../../../../engine/lp/integer/tree.ts';
import { compare, type Rational } from '../../../../engine/numbers/rational.ts';
import type { Session } from '../../../core/worker/session.ts';
import { optimalCallout, strictNotes } from './integer-canvas.ts';
import type { TreeNodeView } from './integer-step.ts';
import type { Telling } from './step.ts';
import { numberText, placeText, relate, valueText, writePoint } from './wording.ts';

/** One stage of a tree, with all that is needed to write about it. */
export interface Growth {
  readonly session: Session;
  readonly tree: Tree;
  readonly stage: number;
  /** The objective's name. */
  readonly z: string;
}

export const nodeName = (node: number) => `P${node}`;

export function branchText({ session }: Growth, { variable, relation, limit }: Branch): string {
  return relate(
    session.document.variables[variable],
    relation === '<=' ? '≤' : '≥',
    numberText(session, limit),
  );
}

export const objectiveText = ({ session, z }: Growth, value: Rational) =>
  relate(z, '=', numberText(session, value));

export function stateOf({ tree, stage }: Growth, node: number): TreeNodeView['state'] {
  const { closed, relaxed } = tree.nodes[node];
  if (!closed || closed.stage > stage) return relaxed ? 'open' : 'unbounded';
  if (closed.reason === 'bound') return 'pruned';
  return tree.stages[stage].incumbent === node ? 'incumbent' : closed.reason;
}

/** `21`, or `83/4, so 20 in whole numbers`. */
function boundText({ session, tree }: Growth, node: number): string {
  const { relaxed } = tree.nodes[node];
  if (!relaxed) return '';
  const [value, bound] = [relaxed.value, relaxed.bound].map((number) => numberText(session, number));
  return compare(relaxed.value, relaxed.bound) === 0 ? value : `${value}, or ${bound} in whole numbers,`;
}

function whyPruned(growth: Growth, node: number): string {
  const { closed } = growth.tree.nodes[node];
  const rival = closed?.reason === 'bound' ? growth.tree.nodes[closed.by].relaxed : undefined;
  return `its bound ${boundText(growth, node)} cannot beat ${rival ? numberText(growth.session, rival.value) : ''}`;
}

/** What follows a node's name. */
function finding(growth: Growth, node: number, inFull = false): string {
  const { session, tree } = growth;
  const { relaxed } = tree.nodes[node];
  const state = stateOf(growth, node);
  if (!relaxed) return state === 'infeasible' ? 'is infeasible' : 'is unbounded';
  const place = inFull ? writePoint(session, relaxed.point).exact : placeText(session, relaxed.point);
  const reaches = `has ${objectiveText(growth, relaxed.value)}${place === 'this point' ? '' : ` at ${place}`}`;
  if (state === 'incumbent') return `${reaches}: an integer solution, and the best so far`;
  if (state === 'integer') return `${reaches}: an integer solution, but not the best`;
  if (state === 'pruned') return `${inFull ? `${reaches}, and ` : ''}is pruned: ${whyPruned(growth, node)}`;
  return `${reaches}, which is fractional`;
}

export function accountOf(growth: Growth, node: number): string {
  const { branches } = growth.tree.nodes[node];
  const piece =
    branches.length > 0
      ? `with ${list(branches.map((branch) => branchText(growth, branch)))}`
      : 'the relaxation';
  return `${nodeName(node)}, ${piece}, ${finding(growth, node, true)}.`;
}

export function standingOf(growth: Growth): string {
  const { session, tree, stage, z } = growth;
  const { incumbent, bound, open } = tree.stages[stage];
  const best = incumbent === undefined ? undefined : tree.nodes[incumbent].relaxed;
  const side = session.input.objective?.sense === 'maximize' ? '≤' : '≥';
  return [
    best && incumbent !== undefined
      ? `Best so far: ${objectiveText(growth, best.value)} at ${nodeName(incumbent)}.`
      : 'No integer solution so far.',
    bound
      ? `Bound: ${relate(z, side, numberText(session, bound))}, with ${count(open.length, 'open node')}.`
      : 'No node is open.',
  ].join(' ');
}

function tellSplit(growth: Growth, { node, variable }: BranchChoice): Telling {
  const { session, tree, stage } = growth;
  const name = session.document.variables[variable];
  const at = tree.nodes[node].relaxed?.point[variable];
  const [below, above] = at ? branchesAt(variable, at).map(({ limit }) => numberText(session, limit)) : [];
  const halves = tree.nodes.flatMap(({ born, branches }, child) =>
    born === stage
      ? [
          `${nodeName(child)}, with ${branchText(growth, branches[branches.length - 1])}, ${finding(growth, child)}.`,
        ]
      : [],
  );
  const overtaken = tree.nodes.flatMap(({ born, closed }, other) =>
    born < stage && closed?.stage === stage && closed.reason === 'bound' ? [other] : [],
  );
  const pruning =
    overtaken.length === 1
      ? `That prunes ${nodeName(overtaken[0])}: ${whyPruned(growth, overtaken[0])}.`
      : `That prunes ${list(overtaken.map(nodeName))}, whose bounds cannot beat it.`;
  const improved = tree.stages[stage].incumbent !== tree.stages[stage - 1].incumbent;
  return {
    title: `Branch on ${at ? relate(name, '=', numberText(session, at)) : name} at ${nodeName(node)}`,
    sentence: [
      `No integer lies between ${below} and ${above}.`,
      ...halves,
      ...(overtaken.length > 0 ? [pruning] : []),
    ].join(' '),
    callout: improved ? { tone: 'success', text: 'New incumbent' } : undefined,
  };
}

export function tellStage(growth: Growth): Telling {
  const { session, tree, stage, z } = growth;
  const { split, bound } = tree.stages[stage];
  if (split) return tellSplit(growth, split);
  const { relaxed } = tree.nodes[0];
  const isRounded = relaxed && compare(relaxed.value, relaxed.bound) !== 0;
  const limit =
    bound &&
    `No integer solution does better${isRounded ? ` than ${numberText(session, bound)}, since ${z} is whole at each` : ''}.`;
  const sentences = [
    `First let the integer variables take any value. This relaxation, P0, ${finding(growth, 0)}.`,
    ...(limit ? [limit] : []),
    ...strictNotes(session),
  ];
  return { title: 'The relaxation', sentence: sentences.join(' ') };
}

export const UNBOUNDED_RELAXATION: Telling = {
  title: 'The relaxation is unbounded',
  sentence:
    'So this method has no optimum to start from. The integer program is unbounded too if it has any solution, and otherwise infeasible. Optimize tells which.',
  callout: { tone: 'warning', text: 'No bound' },
};

export function tellEnding(growth: Growth): Telling {
  const { session, tree, stage, z } = growth;
  const { incumbent } = tree.stages[stage];
  const best = incumbent === undefined ? undefined : tree.nodes[incumbent].relaxed;
  const size = count(tree.nodes.length, 'node');
  if (tree.ending === 'unbounded-relaxation') return UNBOUNDED_RELAXATION;
  if (tree.ending === 'limit') {
    const sentence = `The walk-through stops at ${size}. ${standingOf(growth)} Optimize goes further.`;
    return { title: 'The tree is too large', sentence, callout: { tone: 'warning', text: 'Not finished' } };
  }
  if (!best) {
    const sentence = `Every integer point lies in some leaf of the tree, and every leaf is infeasible. So there is none. That took ${size}.`;
    return { title: 'No node is open', sentence, callout: { tone: 'danger', text: 'Infeasible' } };
  }
  const place = placeText(session, best.point);
  return {
    title: 'No node is open',
    sentence: `Every integer point lies in some leaf of the tree, and no leaf can do better. So the optimum is ${relate(z, '=', valueText(session, best.value))}${place === 'this point' ? '' : ` at ${place}`}. That took ${size}.`,
    callout: optimalCallout(session),
  };
}
