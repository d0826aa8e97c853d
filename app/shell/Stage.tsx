import { Headline } from './Headline.tsx';
import { Boundary } from '../ui/Boundary.tsx';
import { ScenePane } from '../features/picture/ScenePane.tsx';
import { ParameterSliders } from '../features/parameters/ParameterSliders.tsx';
import { CardSlot } from '../parts/card/CardSlot.tsx';
import { useStore } from '../core/store.ts';
import styles from './layout.module.css';
import { PANELS } from './panels.ts';

/** The document's picture, or that of the open panel. */
export function StagePicture() {
  const panel = useStore(({ preferences }) =>
    PANELS.find(({ id, Picture }) => Picture && id === preferences.panel),
  );
  return (
    <div className={styles.picture}>
      <Boundary key={panel?.id} name="The picture">
        {panel?.Picture ? <panel.Picture usual={<ScenePane />} /> : <ScenePane />}
      </Boundary>
      <CardSlot of="hover" />
    </div>
  );
}

/** The headline, the picture under it, and the sliders of any parameters. */
export function Stage() {
  return (
    <section aria-label="Polyhedron" className={styles.stage}>
      <Headline />
      <StagePicture />
      <ParameterSliders />
    </section>
  );
}
