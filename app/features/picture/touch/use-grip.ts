import { useRef, useState, type KeyboardEvent, type PointerEvent } from 'react';
import type { Position } from '../../../../engine/drawing/positions.ts';
import * as vec from '../../../../engine/numbers/float-vectors.ts';
import type { Vector } from '../../../../engine/numbers/vectors.ts';
import { editText } from '../../../core/edit-text.ts';
import type { Pixel } from '../../../scene/camera.ts';
import { ARROW_KEYS } from '../../../scene/view/use-gestures.ts';
import { select } from '../../../core/store.ts';
import { useAnswer } from '../../../core/transport/use-answer.ts';
import { Gesture } from './gesture.ts';
import type { Motion } from './motions.ts';
import { useTouch } from '../../../core/touch.ts';

interface Press {
  readonly id: number;
  readonly pointer: Pixel;
  readonly start: Vector;
  moved: boolean;
}

/** A press that moves less than this only selects. */
const CLICK_SLACK = 4;

/** A row as the pointer has it, ahead of the text, and the events that make an element one of its handles. */
export function useGrip(row: number) {
  const answer = useAnswer('touch.movable', row);
  const gesture = useRef<Gesture>(undefined);
  const byKeys = useRef(false);
  const press = useRef<Press>(undefined);
  const [held, setHeld] = useState<{ vector: Vector; at: Position }>();
  const current = () => (gesture.current?.isLive ? gesture.current.wanted : answer.fresh);

  const release = () => {
    press.current = undefined;
    setHeld(undefined);
    useTouch.setState({ dragged: null });
  };
  const follow = (vector: Vector) => {
    gesture.current?.moveTo(vector);
    setHeld((before) => before && { ...before, vector });
  };

  /** @param at where the handle is */
  const eventsFor = (motion: Motion, at: Position) => ({
    onPointerDown(event: PointerEvent<HTMLElement>) {
      const start = current();
      if (event.button !== 0 || event.shiftKey || !event.isPrimary || !start) return;
      event.stopPropagation();
      event.currentTarget.setPointerCapture(event.pointerId);
      press.current = { id: event.pointerId, pointer: [event.clientX, event.clientY], start, moved: false };
      event.currentTarget.focus({ preventScroll: true });
      gesture.current = new Gesture(row, start, gesture.current);
      byKeys.current = false;
      setHeld({ vector: start, at });
      useTouch.setState({ dragged: row });
      select({ kind: 'input', row });
    },
    onPointerMove(event: PointerEvent) {
      // The picture would take the hover away, and this handle with it.
      if (press.current || event.buttons === 0) event.stopPropagation();
      if (press.current?.id !== event.pointerId) return;
      const by = vec.subtract([event.clientX, event.clientY], press.current.pointer);
      press.current.moved ||= Math.hypot(...by) >= CLICK_SLACK;
      if (press.current.moved) follow(motion.dragged(press.current.start, by));
    },
    onLostPointerCapture: release,
    onKeyDown(event: KeyboardEvent) {
      const [key, vector] = [ARROW_KEYS[event.key], current()];
      if (event.key === 'Escape' && press.current) {
        follow(press.current.start);
        return release();
      }
      if ((event.key === 'Delete' || event.key === 'Backspace') && !press.current && !event.repeat) {
        // The handle goes with its row, and the picture takes the focus back.
        event.currentTarget.closest<HTMLElement>('[role=application]')?.focus();
        return void editText('edits.remove', [row]);
      }
      if (!key || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      event.stopPropagation();
      if (!vector || press.current) return;
      if (!gesture.current?.isLive || !byKeys.current)
        gesture.current = new Gesture(row, vector, gesture.current);
      byKeys.current = true;
      gesture.current.moveTo(motion.stepped(vector, key));
    },
  });

  const known = answer.status === 'unreadable' ? undefined : answer.value;
  return { vector: held?.vector ?? known, heldAt: held?.at, eventsFor };
}
