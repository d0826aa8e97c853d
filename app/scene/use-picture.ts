import { useLayoutEffect, useState } from 'react';
import { setView, useStore } from '../state/store.ts';
import { storeFrame, type ViewSettings } from '../state/view.ts';
import type { Outlook, Shown } from '../worker/queries/scene.ts';
import { useAnswer, type Answer } from '../worker/use-answer.ts';
import { recentred } from './camera.ts';

/** Fits a new frame to the shape, and keeps only the direction of view. */
export function fitView(change: Partial<ViewSettings> = {}): void {
  setView({ ...change, frame: null, camera: recentred(useStore.getState().view.camera) });
}

/**
 * Each question offers the frame on screen, and each answer's frame is stored for the next question. Storing it
 * must not ask again, so the frame in a question is renewed only when something else about it changes.
 */
export function usePicture(): { answer: Answer<Shown>; outlook: Outlook } {
  const revision = useStore((state) => state.revision);
  const lens = useStore((state) => state.view.lens);
  const frame = useStore((state) => state.view.frame);
  const equalScales = useStore((state) => state.view.equalScales);
  const [asked, setAsked] = useState({ revision, outlook: { lens, frame, equalScales } });
  const before = asked.outlook;
  const refit = frame === null && before.frame !== null;
  const changed =
    asked.revision !== revision || before.lens !== lens || before.equalScales !== equalScales || refit;
  const outlook = changed ? { lens, frame, equalScales } : before;
  if (changed) setAsked({ revision, outlook });

  const answer = useAnswer('scene.picture', outlook);
  const drawn = answer.fresh?.picture?.space.frame;
  useLayoutEffect(() => {
    if (!drawn) return;
    const stored = storeFrame(drawn);
    if (JSON.stringify(stored) === JSON.stringify(frame)) return;
    const { camera } = useStore.getState().view;
    setView({ frame: stored, camera: frame === null ? camera : recentred(camera) });
  }, [drawn, frame]);
  return { answer, outlook };
}
