import { drawMarks } from '../../../../engine/drawing/draw-marks.ts';
import type { Role } from '../../../../engine/drawing/drawing.ts';
import type { Mark } from '../../../../engine/drawing/marks.ts';
import { branchRow, pieceOf, type Branch } from '../../../../engine/lp/integer/tree.ts';
import { branchText, nodeName, objectiveText, stateOf, type Growth } from './branching-words.ts';
import { compose, drawable, edgesOf, meshOf, paint, TOO_LARGE, withoutDots } from './canvas.ts';
import { closedSystem, integerCanvas, LATTICE_KEYS } from './integer-canvas.ts';
import type { Key, StepPicture } from './step.ts';

/** Among more leaves, only the new, the best and the selected have labels. */
const MAX_LABELLED = 6;

const LEGEND: readonly Key[] = [
  { role: 'body', shape: 'area', text: 'open' },
  { role: 'shadow', shape: 'area', text: 'closed' },
  { role: 'discarded', shape: 'area', text: 'cut away' },
  { role: 'incoming', shape: 'dot', text: 'fractional' },
  { role: 'integer-optimum', shape: 'dot', text: 'best so far' },
  ...LATTICE_KEYS,
];

const reversed = (branch: Branch): Branch => ({
  ...branch,
  relation: branch.relation === '<=' ? '>=' : '<=',
});

/** The leaves as pieces of the region, and the strip that the latest split took out, unless the walk `isOver`. */
export function drawTree(growth: Growth, selected: number | undefined, isOver: boolean): StepPicture {
  const { session, tree, stage } = growth;
  const { space, isDirect, lattice, note } = session.solved(integerCanvas);
  const system = session.solved(closedSystem);
  const whole = session.solved(drawable);
  const piece = (branches: readonly Branch[], role: Role) =>
    withoutDots(paint(meshOf(pieceOf(system, branches), space), space, role));
  const nodes = tree.nodes.flatMap((node, id) =>
    node.born <= stage ? [{ ...node, id, state: stateOf(growth, id) }] : [],
  );
  const leaves = nodes.filter(({ state }) => state !== 'branched' && state !== 'infeasible');
  const halves = nodes.filter(({ born }) => born === stage && stage > 0 && !isOver);
  const newest = halves.map(({ branches }) => branches[branches.length - 1]);

  const lines = newest.map((branch): Mark => ({
    kind: 'hyperplane',
    role: 'boundary',
    row: branchRow(branch, system.ambientDimension),
    label: branchText(growth, branch),
  }));
  const points = nodes.flatMap(({ id, state, born, relaxed }): Mark[] => {
    if (!relaxed || (state === 'branched' && id !== selected)) return [];
    const role =
      state === 'incumbent'
        ? 'integer-optimum'
        : state === 'open' || state === 'branched'
          ? 'incoming'
          : 'shadow';
    const isLabelled =
      leaves.length <= MAX_LABELLED || born === stage || state === 'incumbent' || id === selected;
    const label = isLabelled ? `${nodeName(id)}: ${objectiveText(growth, relaxed.value)}` : undefined;
    return [{ kind: 'point', role, at: relaxed.point, label }];
  });
  if (!whole || !isDirect) {
    const body = whole ? [paint(meshOf(whole, space), space, 'body')] : [];
    const legend = LEGEND.slice(1);
    return compose(session, space, {
      body,
      overlay: [drawMarks(points, space)],
      legend,
      notes: [!whole && TOO_LARGE],
    });
  }
  const isOpen = ({ state }: (typeof leaves)[number]) => state === 'open' || state === 'unbounded';
  return compose(session, space, {
    body: leaves.filter(isOpen).map(({ branches }) => piece(branches, 'body')),
    overlay: [
      edgesOf(paint(meshOf(whole, space), space, 'first-outline')),
      ...leaves.filter((leaf) => !isOpen(leaf)).map(({ branches }) => piece(branches, 'shadow')),
      ...halves
        .slice(0, 1)
        .map(({ branches }) => piece([...branches.slice(0, -1), ...newest.map(reversed)], 'discarded')),
      ...(selected === undefined ? [] : [piece(tree.nodes[selected].branches, 'selected')]),
      lattice,
      drawMarks([...(system.ambientDimension === 2 ? lines : []), ...points], space),
    ],
    legend: LEGEND,
    notes: [note],
  });
}
