import { Headline } from '../answers/Headline.tsx';
import { Boundary } from '../controls/Boundary.tsx';
import { ScenePane } from '../scene/ScenePane.tsx';
import { CardSlot } from '../selection/CardSlot.tsx';
import { useStore } from '../state/store.ts';
import styles from './layout.module.css';
import { PANELS } from './panels.ts';

/** The sentence, and the picture under it. */
export function Stage() {
  const panel = useStore(({ preferences }) =>
    PANELS.find(({ id, Picture }) => Picture && id === preferences.panel),
  );
  const Picture = panel?.Picture ?? ScenePane;
  return (
    <section aria-label="Polyhedron" className={styles.stage}>
      <Headline />
      <div className={styles.picture}>
        <Boundary key={panel?.id} name="The picture">
          <Picture />
        </Boundary>
        <CardSlot of="hover" />
      </div>
    </section>
  );
}
