import { download } from '../../parts/TextActions.tsx';
import { announce } from '../../ui/messages.ts';
import { useStore } from '../../core/store.ts';
import { PALETTES } from '../../ui/theme/palette.ts';
import { useTheme } from '../../ui/theme/theme.ts';
import { composeFigure, type Scene } from '../figure/compose.ts';
import type { Camera } from '../../core/camera.ts';
import type { Size } from '../../ui/use-size.ts';
import { surfaceOf, writeOff, writeStl, type Surfaced } from './meshes.ts';
import { writePng } from './png.ts';
import { writeSvg } from './svg.ts';
import { PAPER, writeTikz } from './tikz.ts';

export type PictureFormat = 'png' | 'svg' | 'tex' | 'off' | 'stl';

/** What is on screen. */
export interface Snapshot {
  readonly picture: Surfaced;
  readonly scene: Scene;
  readonly camera: Camera;
  readonly size: Size;
  readonly caption: string;
}

/** A PNG has the page's theme. Drawings are for paper, and are always light. */
export async function savePicture(
  format: PictureFormat,
  { picture, scene, camera, size, caption }: Snapshot,
) {
  const { name } = useStore.getState();
  const save = (content: string | Blob) => download(content, format);
  const title = caption ? `${name}. ${caption}` : name;
  if (format === 'png')
    return save(await writePng(composeFigure(scene, camera, size, PALETTES[useTheme.getState()])));
  if (format === 'svg') return save(writeSvg(composeFigure(scene, camera, size, PAPER), title));
  if (format === 'tex') return save(writeTikz(scene, camera, size, title));
  // Readers of STL keep single precision.
  const surface = surfaceOf(picture, format === 'off' ? 15 : 7);
  save(format === 'off' ? writeOff(surface) : writeStl(surface, picture.clipped));
  if (surface.notes.length > 0) announce(surface.notes.join(' '));
}
