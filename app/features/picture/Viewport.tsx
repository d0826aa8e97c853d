import { useMemo } from 'react';
import type { Picture } from '../../../engine/drawing/picture.ts';
import { useStore } from '../../core/store.ts';
import { cameraFor } from '../../scene/camera.ts';
import { DrawingView, type DrawingViewProps } from '../../scene/view/DrawingView.tsx';
import { Notes } from './controls/Notes.tsx';
import type { Overlays } from './use-overlays.ts';
import { moveCamera } from './use-picture.ts';

interface ViewportProps extends Omit<DrawingViewProps, 'camera' | 'onCamera' | 'children'> {
  readonly picture: Picture;
  readonly overlays: Overlays;
  readonly withNotes: boolean;
  readonly unnumbered: boolean;
}

/** All that follows the camera, so that turning renders nothing else. */
export function Viewport({ picture, overlays, withNotes, unnumbered, ...props }: ViewportProps) {
  const stored = useStore((state) => state.view.camera);
  const camera = useMemo(() => cameraFor(stored, picture), [stored, picture]);
  return (
    <DrawingView {...props} camera={camera} onCamera={(moved) => moveCamera(camera, moved)}>
      {(view, painter) =>
        withNotes && <Notes {...{ picture, overlays, view, camera, painter, unnumbered }} />
      }
    </DrawingView>
  );
}
