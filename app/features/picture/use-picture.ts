import { useLayoutEffect, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Picture } from '../../../engine/drawing/picture.ts';
import { difference } from '../../../engine/formats/edits/difference.ts';
import { fitView, setView, useStore } from '../../core/store.ts';
import { showsLines, storeFrame } from '../../core/view.ts';
import { useTouch } from '../../core/touch.ts';
import type { Outlook, Shown } from '../../parts/worker/scene.queries.ts';
import { useAnswer, type Answer } from '../../core/transport/use-answer.ts';
import { recentred, type Camera } from '../../core/camera.ts';

/** Zooming and panning leave the direction of view to the picture, until the user turns it. */
export function moveCamera(shown: Camera, moved: Camera): void {
  const { azimuth, elevation } = useStore.getState().view.camera;
  const turned = moved.azimuth !== shown.azimuth || moved.elevation !== shown.elevation;
  setView({ camera: turned ? moved : { ...moved, azimuth, elevation } });
}

/** Most of the text was replaced at once, which is no typing: the old frame means nothing to the new shape. */
function isAnotherText(before: string, after: string): boolean {
  const { start, end, text } = difference(before, after);
  return end - start > 0.7 * before.length && text.length > 0.7 * after.length;
}

/** A frame no longer suits once its axes stand for something else, or the origin has to come into view. */
function meaningOfAxes({ space, lens }: Picture, lined = false): string {
  return `${space.chart.coordinates?.join() ?? lens.kind} ${lined}`;
}

/** What the stored frame was last used for. The text may change while another picture has the stage. */
let framed: { opened: number; text: string; meaning?: string } | undefined;

/**
 * Each question offers the frame on screen, and each answer's frame is stored for the next question. Storing it
 * must not ask again, so the frame in a question is renewed only when something else about it changes.
 */
export function usePicture(): { answer: Answer<Shown>; outlook: Outlook } {
  const now = useStore(
    useShallow(({ text, revision, opened, view }) => ({
      text,
      revision,
      opened,
      lens: view.lens,
      frame: view.frame,
      equalScales: view.equalScales,
      lines: showsLines(view),
    })),
  );
  const { lens, frame, equalScales, lines } = now;
  const touched = useTouch(({ text }) => text === now.text);
  const hold = useTouch(({ drawing }) => drawing) || touched;
  const [asked, setAsked] = useState({ ...now, outlook: { lens, frame, equalScales, lines, hold } });
  const refit = frame === null && asked.outlook.frame !== null;
  const changed =
    asked.revision !== now.revision ||
    asked.lens !== lens ||
    asked.equalScales !== equalScales ||
    asked.lines !== lines ||
    refit ||
    (hold && !asked.outlook.hold);
  const pasted = changed && !touched && asked.opened === now.opened && isAnotherText(asked.text, now.text);
  const outlook = changed ? { lens, frame: pasted ? null : frame, equalScales, lines, hold } : asked.outlook;
  if (changed) setAsked({ ...now, outlook });

  const answer = useAnswer('scene.picture', outlook);
  const drawn = answer.fresh?.picture?.space.frame;
  const meaning = answer.fresh?.picture && meaningOfAxes(answer.fresh.picture, answer.fresh.lined);
  const inherited = outlook.frame !== null && !outlook.hold;
  const { opened, text } = now;
  useLayoutEffect(() => {
    if (!drawn) return;
    const before = framed?.opened === opened ? framed : undefined;
    framed = { opened, text, meaning };
    if (inherited && before && (before.meaning !== meaning || isAnotherText(before.text, text)))
      return fitView();
    const stored = storeFrame(drawn);
    if (JSON.stringify(stored) === JSON.stringify(frame)) return;
    const { camera } = useStore.getState().view;
    setView({ frame: stored, camera: frame === null ? camera : recentred(camera) });
  }, [drawn, frame, meaning, inherited, opened, text]);
  return { answer, outlook };
}
