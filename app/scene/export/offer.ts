import { create } from 'zustand';
import { announce } from '../../ui/messages.ts';
import type { Surfaced } from './meshes.ts';
import type { PictureFormat, Snapshot } from './save.ts';

export const PICTURE_FORMATS = [
  { format: 'png', label: 'PNG image', use: 'As on screen, in the page’s theme.' },
  { format: 'svg', label: 'SVG drawing', use: 'From the same camera, in colours for paper.' },
  { format: 'tex', label: 'TikZ for LaTeX', use: 'From the same camera, in the model’s coordinates.' },
  { format: 'off', label: 'OFF mesh', use: 'The polygons of the surface.' },
  { format: 'stl', label: 'STL for printing', use: 'The surface of a solid, in triangles.' },
] as const;

export interface PictureOffer {
  readonly allows: (format: PictureFormat) => boolean;
  readonly save: (format: PictureFormat) => void;
}

/** The exports of the picture that is on screen, for the page's Export dialog. */
export const usePictureOffer = create<{ offer?: PictureOffer }>(() => ({}));

export function offerOf({ drawing, lens, dimension }: Surfaced, snapshot: () => Snapshot): PictureOffer {
  const hasSurface = () =>
    lens.kind !== 'schlegel' &&
    (!!drawing.packed?.counts.polygons || drawing.polygons.some(({ role }) => role === 'body'));
  return {
    allows: (format) =>
      format === 'stl' ? dimension === 3 && hasSurface() : format !== 'off' || hasSurface(),
    save: (format) =>
      void import('./save.ts')
        .then(({ savePicture }) => savePicture(format, snapshot()))
        .catch((error: Error) => announce(`The picture could not be exported. ${error.message}`, 'danger')),
  };
}
