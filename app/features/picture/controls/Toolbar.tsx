import { Layers, Rotate3d, Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { isStretched } from '../../../../engine/drawing/frame.ts';
import type { Picture } from '../../../../engine/drawing/picture.ts';
import { Button } from '../../../ui/Button.tsx';
import { Menu, MenuItem } from '../../../ui/Menu.tsx';
import { fitView, setProbe, setView, useStore } from '../../../core/store.ts';
import type { Shown } from '../../../parts/worker/scene.queries.ts';
import { zoomed } from '../../../scene/camera.ts';
import { placeProbe } from '../drags.ts';
import { offerOf, usePictureOffer } from '../../../scene/export/offer.ts';
import type { Snapshot } from '../../../scene/export/save.ts';
import { viewOf } from '../../../scene/figure/compose.ts';
import styles from '../picture.module.css';
import { moveCamera } from '../use-picture.ts';
import { ExportMenu } from '../../../scene/export/ExportMenu.tsx';
import { HOME_CAMERA } from '../../../core/camera.ts';

interface ToolbarProps {
  readonly shown: Shown;
  readonly picture: Picture;
  readonly labelled: boolean;
  readonly snapshot: () => Snapshot;
}

const DIRECTIONS = [
  ['From the corner', HOME_CAMERA.azimuth, HOME_CAMERA.elevation],
  ['From above', -90, 90],
  ['From the front', 0, 0],
  ['From the side', -90, 0],
] as const;

function ShowMenu({ shown, picture: { space }, labelled }: Omit<ToolbarProps, 'snapshot'>) {
  // Turning changes the view at every frame, and nothing in this menu.
  const view = useStore(useShallow(({ view }) => ({ ...view, camera: undefined })));
  const probe = useStore((state) => state.probe);
  const nonempty = shown.dimension >= 0;
  const movable = space.chart.backward !== undefined;
  const toggle = (
    name:
      | 'axes'
      | 'objective'
      | 'constraintLines'
      | 'redundancy'
      | 'interior'
      | 'ball'
      | 'weak'
      | 'vertexNumbers',
    text: string,
    enabled: boolean,
  ) => (
    <MenuItem checked={view[name]} disabled={!enabled} onSelect={() => setView({ [name]: !view[name] })}>
      {text}
    </MenuItem>
  );
  const graph = (name: 'vertices' | 'facets', text: string) => (
    <MenuItem
      checked={view.graph === name}
      disabled={!nonempty}
      onSelect={() => setView({ graph: view.graph === name ? 'none' : name })}
    >
      {text}
    </MenuItem>
  );
  return (
    <Menu label="Show in the picture" icon={Layers} text="Show">
      {toggle('axes', 'Axes', space.chart.coordinates !== undefined)}
      <MenuItem
        checked={!isStretched(space.frame)}
        disabled={!view.equalScales && !isStretched(space.frame)}
        onSelect={() => fitView({ equalScales: !view.equalScales })}
      >
        One scale for all axes
      </MenuItem>
      <MenuItem checked={labelled} onSelect={() => setView({ labels: !labelled })}>
        Coordinates of vertices
      </MenuItem>
      {toggle('vertexNumbers', 'Numbers of vertices', nonempty)}
      {toggle('objective', 'Objective', shown.hasObjective)}
      {toggle('constraintLines', 'Lines of the constraints', view.objective && shown.lined !== undefined)}
      {toggle('redundancy', 'Redundant rows', nonempty && shown.inputKind === 'H')}
      {toggle('interior', 'Relative interior point', nonempty)}
      {toggle('ball', 'Largest ball', nonempty && shown.variables.length <= 3)}
      <MenuItem
        checked={probe !== null}
        disabled={!probe && !movable}
        onSelect={() => (probe ? setProbe(null) : placeProbe(space, false))}
      >
        Probe
      </MenuItem>
      <MenuItem
        checked={probe?.direction !== undefined}
        disabled={!movable}
        onSelect={() => placeProbe(space, !probe?.direction)}
      >
        Ray from the probe
      </MenuItem>
      {graph('vertices', 'Vertex graph')}
      {graph('facets', 'Facet graph')}
      {toggle('weak', 'Weak adjacency too', view.graph !== 'none')}
    </Menu>
  );
}

export function Toolbar({ snapshot, ...props }: ToolbarProps) {
  const { space } = props.picture;
  const perspective = useStore((state) => state.view.perspective);
  const zoom = (factor: number) => {
    const { scene, camera, size } = snapshot();
    moveCamera(camera, zoomed(camera, viewOf(scene, camera, size), factor));
  };
  const offer = offerOf(props.picture, snapshot);
  useEffect(() => {
    usePictureOffer.setState({ offer });
    return () => usePictureOffer.setState({ offer: undefined });
  });
  return (
    <div className={styles.toolbar} role="group" aria-label="Picture tools">
      <ShowMenu {...props} />
      {space.frame.axes.length === 3 && (
        <Menu label="Direction of view" icon={Rotate3d}>
          {DIRECTIONS.map(([text, azimuth, elevation]) => (
            <MenuItem
              key={text}
              onSelect={() => setView({ camera: { ...snapshot().camera, azimuth, elevation } })}
            >
              {text}
            </MenuItem>
          ))}
          <MenuItem checked={perspective} onSelect={() => setView({ perspective: !perspective })}>
            Perspective
          </MenuItem>
        </Menu>
      )}
      <Button icon={ZoomOut} label="Zoom out" onClick={() => zoom(0.8)} />
      <Button icon={ZoomIn} label="Zoom in" onClick={() => zoom(1.25)} />
      <Button icon={Scan} label="Fit the shape" onClick={() => fitView()} />
      <ExportMenu label="Export the picture" offer={offer} />
    </div>
  );
}
