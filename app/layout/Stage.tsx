import { lazy } from 'react';
import { Headline } from '../answers/Headline.tsx';
import { Boundary } from '../controls/Boundary.tsx';
import { ScenePane } from '../scene/ScenePane.tsx';
import { useStore } from '../state/store.ts';
import styles from './layout.module.css';

const SelectionCard = lazy(() => import('../selection/SelectionCard.tsx'));

function CardOnDemand() {
  const wanted = useStore(({ selection, hover }) => selection !== null || hover !== null);
  return <Boundary name="The card">{wanted && <SelectionCard />}</Boundary>;
}

/** The sentence, and the picture under it. */
export function Stage() {
  return (
    <section aria-label="Polyhedron" className={styles.stage}>
      <Headline />
      <div className={styles.picture}>
        <Boundary name="The picture">
          <ScenePane />
        </Boundary>
        <CardOnDemand />
      </div>
    </section>
  );
}
