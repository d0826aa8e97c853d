import { Headline } from '../answers/Headline.tsx';
import { Boundary } from '../controls/Boundary.tsx';
import { ScenePane } from '../scene/ScenePane.tsx';
import { CardSlot } from '../selection/CardSlot.tsx';
import styles from './layout.module.css';

/** The sentence, and the picture under it. */
export function Stage() {
  return (
    <section aria-label="Polyhedron" className={styles.stage}>
      <Headline />
      <div className={styles.picture}>
        <Boundary name="The picture">
          <ScenePane />
        </Boundary>
        <CardSlot of="hover" />
      </div>
    </section>
  );
}
