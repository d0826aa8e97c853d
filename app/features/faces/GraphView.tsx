import { memo } from 'react';
import type { Point2D } from '../../../engine/drawing/layout/plane.ts';
import { useHighlight } from '../../core/use-highlight.ts';
import { select, useStore } from '../../core/store.ts';
import { sameTarget } from '../../core/target.ts';
import { clamp } from '../../core/camera.ts';
import type { Size } from '../../ui/use-size.ts';
import type { DrawnEdge, DrawnNode, GraphDrawing } from './worker/graph.ts';
import styles from './graph.module.css';
import { ARROWS, linkTo, litNodes, nextNode } from './linking.ts';
import { Sheet } from './Sheet.tsx';

type Lit = 'selection' | 'hover' | undefined;

const MARGIN = 22;
const MAX_RADIUS = 13;
const MIN_LABELLED_RADIUS = 7;

const Edge = memo(function Edge({ edge, path, lit }: { edge: DrawnEdge; path: string; lit: Lit }) {
  return (
    <g className={styles.edge} data-edge={edge.type} data-lit={lit} {...linkTo(edge.target)}>
      {edge.target && <path d={path} className={styles.reach} />}
      <path d={path} />
    </g>
  );
});

const Node = memo(function Node(props: {
  node: DrawnNode;
  x: number;
  y: number;
  radius: number;
  lit: Lit;
  own: boolean;
  /** 1 or -1: the way to the middle, where its name has room. */
  inward: number;
}) {
  const { node, x, y, radius, lit, own } = props;
  const r = own ? Math.max(radius, 10) : radius;
  const half = node.type === 'ray' ? 0.86 * r : 0.92 * r;
  return (
    <g
      className={styles.node}
      transform={`translate(${x} ${y})`}
      data-node={node.text}
      data-type={node.type}
      data-lit={lit}
      data-own={own || undefined}
      {...linkTo(node.target)}
    >
      {node.type === 'point' ? (
        <circle r={r} />
      ) : (
        <rect
          x={-half}
          y={-half}
          width={2 * half}
          height={2 * half}
          rx={r / 4}
          transform={node.type === 'ray' ? 'rotate(45)' : undefined}
        />
      )}
      {r >= MIN_LABELLED_RADIUS && (
        <text fontSize={r * (node.label.length > 2 ? 0.85 : 1.05)}>{node.label}</text>
      )}
      {r >= MIN_LABELLED_RADIUS && node.name !== undefined && (
        <text
          className={styles.name}
          x={props.inward * (r + 4)}
          y={0}
          style={{ textAnchor: props.inward > 0 ? 'start' : 'end' }}
        >
          {node.name}
        </text>
      )}
    </g>
  );
});

function captionOf({ side, method, nodes, edges }: GraphDrawing): string {
  const has = (type: DrawnEdge['type']) => edges.some((edge) => edge.type === type);
  return [
    `Numbers are rows of the ${side === 'input' ? 'text' : 'result'}.`,
    nodes.some(({ row }) => row === undefined) && 'The apex is o.',
    has('unbounded') && 'Diamonds are rays.',
    has('infinite') && 'Dotted edges lie at infinity.',
    has('weak') && 'Dashed pairs are only weakly adjacent.',
    method === 'force' && 'Laid out by springs.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Arrows go from node to node. E goes through the edges, from one at the selected node. */
function followKey({ nodes, edges }: GraphDrawing, lit: readonly boolean[], key: string): boolean {
  const arrow = ARROWS[key];
  const from = lit.indexOf(true);
  if (arrow) {
    const positions = nodes.map(({ at }) => at);
    select(nodes[from < 0 ? 0 : nextNode(positions, from, arrow)].target);
    return true;
  }
  if (key.toLowerCase() !== 'e') return false;
  const faces = edges.filter(({ type }) => type === 'edge' || type === 'unbounded');
  const current = faces.findIndex(({ target }) => sameTarget(target, useStore.getState().selection));
  const next =
    current >= 0
      ? current + 1
      : Math.max(
          0,
          faces.findIndex(({ ends }) => ends.includes(from)),
        );
  select(faces.at(next % faces.length)?.target ?? null);
  return true;
}

export function GraphView({ drawing, name }: { readonly drawing: GraphDrawing; readonly name: string }) {
  const { nodes, edges, spacing } = drawing;
  const selection = useHighlight('selection');
  const [selected, hovered] = [litNodes(drawing, selection), litNodes(drawing, useHighlight('hover'))];
  const litAt = (ends: readonly number[]): Lit =>
    ends.every((end) => selected[end])
      ? 'selection'
      : ends.every((end) => hovered[end])
        ? 'hover'
        : undefined;

  const draw = ({ width, height }: Size) => {
    const reach = (axis: number) => Math.max(0.2, ...nodes.map(({ at }) => Math.abs(at[axis])));
    const fit = [(width / 2 - MARGIN) / reach(0), (height / 2 - MARGIN) / reach(1)];
    const scale = Math.min(...fit, 75 * Math.sqrt(nodes.length));
    // Stretching makes no crossings, and a crowded graph needs the room.
    const [across, down] = fit.map((most) => Math.min(most, scale * (spacing * scale < 34 ? 1.6 : 1)));
    const positions = nodes.map(({ at: [x, y] }): Point2D => [width / 2 + across * x, height / 2 + down * y]);
    const radius = clamp(0.43 * spacing * Math.sqrt(across * down), 2.5, MAX_RADIUS);
    return (
      <g data-dense={edges.length > 3 * nodes.length}>
        {edges.map((edge, place) => (
          <Edge
            key={place}
            edge={edge}
            path={`M${edge.ends.map((end) => positions[end].join()).join('L')}`}
            lit={litAt(edge.ends)}
          />
        ))}
        {nodes.map((node, place) => (
          <Node
            key={place}
            {...{ node, radius }}
            x={positions[place][0]}
            y={positions[place][1]}
            inward={node.at[0] > 0 ? -1 : 1}
            lit={litAt([place])}
            own={sameTarget(node.target, selection?.target ?? null)}
          />
        ))}
      </g>
    );
  };
  return (
    <Sheet
      label={`${name}. Arrow keys select a node, E an edge.`}
      caption={captionOf(drawing)}
      onKey={(key) => followKey(drawing, selected, key)}
    >
      {draw}
    </Sheet>
  );
}
