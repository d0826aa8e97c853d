import { FileDown } from 'lucide-react';
import { useEffect, useMemo, type RefObject } from 'react';
import { mergeDrawings } from '../../../engine/drawing/drawing.ts';
import { useStore } from '../../core/store.ts';
import { request } from '../../core/transport/client.ts';
import { download } from '../../parts/TextActions.tsx';
import { ExportMenu } from '../../scene/export/ExportMenu.tsx';
import { offerOf, usePictureOffer } from '../../scene/export/offer.ts';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { announce } from '../../ui/messages.ts';
import { sizeOf } from '../../ui/use-size.ts';
import { planOf, useWalkthrough } from './state.ts';
import type { Medium } from './worker/handout/document.ts';
import type { Plan, Step } from './worker/step.ts';

async function saveWalk(algorithm: Plan['algorithm'], medium: Medium): Promise<void> {
  const state = useWalkthrough.getState();
  const title = useStore.getState().name;
  const written = await request('handout.latex', {
    plan: planOf(state, algorithm),
    medium,
    title,
    camera: state.camera,
  });
  if (!written) return;
  download(written.text, `${medium}.tex`);
  if (written.omissions.length > 0) announce(written.omissions.join(' '), 'warning');
}

export function WalkExport({ algorithm }: { readonly algorithm: Plan['algorithm'] }) {
  return (
    <Menu label="Export all the steps as LaTeX" icon={FileDown} text="LaTeX">
      <MenuItem onSelect={() => void saveWalk(algorithm, 'handout')}>All the steps as a handout</MenuItem>
      <MenuItem onSelect={() => void saveWalk(algorithm, 'slides')}>All the steps as beamer slides</MenuItem>
    </Menu>
  );
}

/** The step's picture in the formats of the usual one, here and in the page's Export dialog. */
export function PictureExport({
  step,
  area,
}: {
  readonly step: Step;
  readonly area: RefObject<HTMLElement | null>;
}) {
  const offer = useMemo(() => {
    const { scene, tints, caption } = step.picture;
    const { drawing, space } = scene;
    const picture = {
      ...{ drawing, space },
      lens: { kind: 'direct' },
      clipped: drawing.strokes.some(({ cut }) => cut),
      dimension: drawing.polygons.some(({ solid }) => solid) ? 3 : 2,
    } as const;
    return offerOf(picture, () => ({
      picture,
      scene: {
        ...scene,
        overlay: mergeDrawings([scene.overlay, tints]),
        perspective: useStore.getState().view.perspective,
      },
      camera: useWalkthrough.getState().camera,
      size: area.current ? sizeOf(area.current) : { width: 800, height: 600 },
      caption: `${step.title}. ${caption}`.trim(),
    }));
  }, [step, area]);
  useEffect(() => {
    usePictureOffer.setState({ offer });
    return () => usePictureOffer.setState({ offer: undefined });
  }, [offer]);
  return <ExportMenu label="Export this step’s picture" offer={offer} />;
}
