import { memo, useMemo, useRef, useState } from 'react';
import { count, list } from '../../../../engine/formats/words.ts';
import { useStore } from '../../../core/store.ts';
import type { Target } from '../../../core/target.ts';
import { useAnswer } from '../../../core/transport/use-answer.ts';
import { Chip } from '../../../parts/Chips.tsx';
import { WorkStatus } from '../../../parts/WorkStatus.tsx';
import { useSize } from '../../../ui/use-size.ts';
import type { ConflictGraph, Edge } from '../worker/conflict-graph.ts';
import { selectVariable, useChoices } from './choices.ts';
import styles from './model.module.css';

/** Heights of a node, in sixteenths of a rem. */
const LINE = 27;
const LINE_WITH_TEXT = 60;
const MAX_LINE = 76;
/** More edges than this are drawn faintly, so that the lit ones stand out. */
const MAX_BOLD_EDGES = 60;

const rem = (units: number) => `${units / 16}rem`;

/** A list that fits is spread over the room, and one that does not is as long as the other. */
function heightsOf({ constraints, variables }: ConflictGraph, room: number) {
  const counts = [constraints.length, variables.length];
  const least = [counts[0] * (constraints.at(0)?.text ? LINE_WITH_TEXT : LINE), counts[1] * LINE];
  const total = Math.max(room, ...least);
  const lists = counts.map((nodes, side) => {
    const height = least[side] > room ? total : Math.min(room, nodes * MAX_LINE);
    return { top: Math.max(0, (room - height) / 2), step: height / (nodes || 1) };
  });
  return { total, left: lists[0], right: lists[1] };
}

type Heights = ReturnType<typeof heightsOf>;

function Curves({
  edges,
  heights: { left, right },
  weight,
}: {
  edges: readonly Edge[];
  heights: Heights;
  weight: string;
}) {
  const curve = ({ constraint, variable }: Edge) => {
    const [from, to] = [left.top + (constraint + 0.5) * left.step, right.top + (variable + 0.5) * right.step];
    return `M0 ${from}C45 ${from} 55 ${to} 100 ${to}`;
  };
  return [true, false].map((up) => (
    <path
      key={String(up)}
      data-up={up}
      data-weight={weight}
      d={edges
        .filter(({ holdsUp }) => holdsUp === up)
        .map(curve)
        .join('')}
    />
  ));
}

const AllCurves = memo(Curves);

function Edges({
  graph,
  heights,
  pointed,
}: {
  graph: ConflictGraph;
  heights: Heights;
  pointed: string | null;
}) {
  const [hover, selection] = [useStore((state) => state.hover), useStore((state) => state.selection)];
  const chosen = useChoices(({ variable }) => variable);
  const { constraints, variables, edges } = graph;
  const litBy = (target: Target | null, name: string | null) => {
    const row = target?.kind === 'input' ? target.row : -1;
    return edges.filter(({ constraint, variable }) => {
      const node = variables[variable];
      return (
        constraints[constraint].row === row ||
        node.name === name ||
        node.bounds.some((bound) => bound.row === row)
      );
    });
  };
  const lit = [...litBy(hover, pointed), ...litBy(selection, chosen)];
  const weight =
    lit.length > 0 || edges.length > 8 * MAX_BOLD_EDGES
      ? 'faint'
      : edges.length > MAX_BOLD_EDGES
        ? 'thin'
        : 'plain';
  return (
    <svg
      aria-hidden
      viewBox={`0 0 100 ${heights.total}`}
      preserveAspectRatio="none"
      style={{ height: rem(heights.total) }}
    >
      <AllCurves {...{ edges, heights, weight }} />
      <Curves edges={lit} heights={heights} weight="lit" />
    </svg>
  );
}

const Constraints = memo(function Constraints({
  graph,
  heights: { left },
}: {
  graph: ConflictGraph;
  heights: Heights;
}) {
  return (
    <ul
      aria-label="Constraints in the conflict"
      className={styles.constraints}
      style={{ paddingTop: rem(left.top) }}
    >
      {graph.constraints.map(({ row, name, text }) => (
        <li key={row} style={{ height: rem(left.step) }} title={text ?? name}>
          <Chip target={{ kind: 'input', row }}>{name}</Chip>
          {text && <small>{text}</small>}
        </li>
      ))}
    </ul>
  );
});

interface VariablesProps {
  readonly graph: ConflictGraph;
  readonly heights: Heights;
  readonly onPoint: (name: string | null) => void;
}

const Variables = memo(function Variables({ graph, heights: { right }, onPoint }: VariablesProps) {
  const chosen = useChoices(({ variable }) => variable);
  return (
    <ul
      aria-label="Variables in the conflict"
      className={styles.variables}
      style={{ paddingTop: rem(right.top) }}
    >
      {graph.variables.map(({ name, bounds }) => (
        <li key={name} style={{ height: rem(right.step) }}>
          <button
            type="button"
            className={styles.name}
            title={name}
            aria-pressed={name === chosen}
            onPointerEnter={() => onPoint(name)}
            onPointerLeave={() => onPoint(null)}
            onClick={() => selectVariable(name === chosen ? null : name)}
          >
            {name}
          </button>
          {bounds.map(({ row, text }) => (
            <Chip key={row} target={{ kind: 'input', row }} label={`The bound ${name} ${text}`}>
              {text}
            </Chip>
          ))}
        </li>
      ))}
    </ul>
  );
});

function sentenceOf({ constraints, variables }: ConflictGraph): string {
  const bounds = variables.reduce((sum, node) => sum + node.bounds.length, 0);
  if (constraints.length + bounds === 1) return 'This row can never hold.';
  const parts = [
    constraints.length && count(constraints.length, 'constraint'),
    bounds && count(bounds, 'bound'),
  ];
  return `${list(parts.filter((part) => typeof part === 'string'))}. Drop any one, and the rest of them can hold.`;
}

/** The conflict as a graph: its constraints on the left, and on the right their variables with their bounds. */
export function ConflictView() {
  const answer = useAnswer('model.conflict', undefined, 'conversion');
  const graph = answer.value;
  const area = useRef<HTMLDivElement>(null);
  const room = Math.floor(useSize(area).height) - 1;
  const heights = useMemo(() => (graph && room > 0 ? heightsOf(graph, room) : undefined), [graph, room]);
  const [pointed, onPoint] = useState<string | null>(null);
  return (
    <>
      <div
        ref={area}
        className={styles.graph}
        data-testid="conflict"
        data-stale={answer.stale}
        inert={answer.stale}
      >
        {graph && heights && (
          <>
            <Constraints {...{ graph, heights }} />
            <Edges {...{ graph, heights, pointed }} />
            <Variables {...{ graph, heights, onPoint }} />
          </>
        )}
      </div>
      <div className={styles.foot}>
        {answer.status === 'failed' && <WorkStatus answer={answer} name="The search for a conflict" />}
        {graph && <p className={styles.caption}>{sentenceOf(graph)}</p>}
        {graph && graph.edges.length > 0 && (
          <p className={styles.legend}>
            <span data-key="up">holds the variable up</span>
            <span data-key="down">holds it down</span>
            {graph.variables.some(({ bounds }) => bounds.length > 0) && <span data-key="bound">bound</span>}
          </p>
        )}
      </div>
    </>
  );
}
