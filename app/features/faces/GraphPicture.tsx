import { Waypoints } from 'lucide-react';
import { type ReactNode } from 'react';
import { useStore } from '../../core/store.ts';
import type { Refusal } from './worker/graph.ts';
import { useAnswer, type Answer } from '../../core/transport/use-answer.ts';
import { useChoice, useGraphChoice } from './choice.ts';
import styles from './graph.module.css';
import { GraphView } from './GraphView.tsx';
import { LatticeView } from './LatticeView.tsx';
import { MatrixView } from './MatrixView.tsx';
import { useShapeShown } from './use-shape-shown.ts';

function Drawn<T extends object>({
  answer,
  children,
}: {
  answer: Answer<T | Refusal>;
  children: (value: T) => ReactNode;
}) {
  const { value, stale, status } = answer;
  return (
    <div className={styles.diagram} data-testid="diagram" data-status={status} data-stale={stale}>
      {value && 'refusal' in value ? (
        <div className={styles.nothing}>
          <Waypoints aria-hidden />
          <p>{value.refusal}</p>
        </div>
      ) : (
        value && children(value)
      )}
    </div>
  );
}

function Graph({ name }: { readonly name: string }) {
  const answer = useAnswer('graphs.graphDiagram', useGraphChoice());
  return <Drawn answer={answer}>{(drawing) => <GraphView {...{ drawing, name }} />}</Drawn>;
}

function Matrix() {
  return (
    <Drawn answer={useAnswer('graphs.incidenceSize', undefined, 'conversion')}>
      {(size) => <MatrixView size={size} />}
    </Drawn>
  );
}

function Lattice() {
  return (
    <Drawn answer={useAnswer('graphs.latticeDiagram', undefined)}>
      {(drawing) => <LatticeView drawing={drawing} />}
    </Drawn>
  );
}

/** The usual picture, and beside it the diagram, if one is asked for. */
export default function GraphPicture({ usual }: { readonly usual: ReactNode }) {
  const { diagram, staged } = useChoice();
  const shape = useShapeShown();
  const opened = useStore((state) => state.opened);
  return (
    <div className={styles.frame}>
      <div className={styles.split}>
        {(shape || !staged) && <div className={styles.shape}>{usual}</div>}
        {!staged ? null : diagram === 'incidence' ? (
          <Matrix key={opened} />
        ) : diagram === 'lattice' ? (
          <Lattice key={opened} />
        ) : (
          <Graph key={`${diagram} ${opened}`} name={diagram === 'facets' ? 'Facet graph' : 'Vertex graph'} />
        )}
      </div>
    </div>
  );
}
