import { useEffect, useRef } from 'react';
import { Note } from '../../parts/parts.tsx';
import { OptionButtons } from './IntegerControls.tsx';
import { useWalkthrough } from './state.ts';
import { Name } from './Terms.tsx';
import styles from './tree.module.css';
import type { TreeNodeView, TreeView } from './worker/integer-step.ts';
import type { Step } from './worker/step.ts';

/** In rem: the grid of the nodes, the height of one, and the margins of a pane. */
const SIZES = { column: 7, level: 5.25, node: 3.5, margins: 3 };
const MAX_WANTED_WIDTH = 34;

/** The rem that a pane needs for the tree. A wider tree scrolls. */
export const treeWidth = ({ width }: TreeView) =>
  Math.min(MAX_WANTED_WIDTH, Math.ceil(width * SIZES.column + SIZES.margins));

const centreOf = ({ x }: TreeNodeView) => (x + 0.5) * SIZES.column;
const topOf = ({ depth }: TreeNodeView) => depth * SIZES.level;

function edgeOf(parent: TreeNodeView, child: TreeNodeView): string {
  return `M${centreOf(parent)} ${topOf(parent) + SIZES.node}v0.35H${centreOf(child)}V${topOf(child)}`;
}

interface NodeProps {
  readonly node: TreeNodeView;
  readonly id: number;
  readonly isSelected: boolean;
}

function NodeButton({ node, id, isSelected }: NodeProps) {
  const { name, branch, value, point, state, verdict, account, isNew } = node;
  return (
    <li style={{ left: `${centreOf(node)}rem`, top: `${topOf(node)}rem` }} data-new={isNew}>
      {branch && <span className={styles.branch}>{branch}</span>}
      <button
        type="button"
        style={{ height: `${SIZES.node}rem` }}
        aria-label={account}
        aria-pressed={isSelected}
        data-state={state}
        onClick={() => useWalkthrough.setState({ node: isSelected ? null : id })}
      >
        <span className={styles.head}>
          <Name text={name} /> <span>{verdict}</span>
        </span>
        <strong>{value}</strong>
        <span>{point}</span>
      </button>
    </li>
  );
}

interface TreeBoardProps {
  readonly step: Step;
  readonly tree: TreeView;
  readonly stale: boolean;
}

/** The tree of branch and bound. Pressing a node marks its piece of the region. It stands in the panel or on the stage. */
export function TreeBoard({ step, tree, stale }: TreeBoardProps) {
  const { nodes, selected, standing, legend } = tree;
  const [width, height] = [tree.width * SIZES.column, Math.max(...nodes.map(topOf)) + SIZES.node];
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Only the frame scrolls: `scrollIntoView` would also move a page that embeds this one.
    const [pane, newest] = [frame.current, frame.current?.querySelector('[data-new=true]')];
    if (!pane || !newest) return;
    const [outer, inner] = [pane.getBoundingClientRect(), newest.getBoundingClientRect()];
    pane.scrollBy(inner.right - (outer.left + outer.right) / 2, inner.top - (outer.top + outer.bottom) / 2);
  }, [nodes.length]);
  return (
    <div className={styles.board} data-stale={stale}>
      <OptionButtons {...{ step, stale }} />
      <div ref={frame} className={styles.frame} data-scrolls>
        <div className={styles.tree} style={{ width: `${width}rem`, height: `${height}rem` }}>
          <svg aria-hidden viewBox={`0 0 ${width} ${height}`}>
            {nodes.map(
              (node) =>
                node.parent !== undefined && <path key={node.name} d={edgeOf(nodes[node.parent], node)} />,
            )}
          </svg>
          <ul aria-label="Branch-and-bound tree">
            {nodes.map((node, id) => (
              <NodeButton key={node.name} {...{ node, id }} isSelected={id === selected} />
            ))}
          </ul>
        </div>
      </div>
      <Note>
        {selected === undefined ? standing : nodes[selected].account} {selected === undefined && legend}
      </Note>
    </div>
  );
}
