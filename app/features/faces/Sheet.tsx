import { ZoomIn, ZoomOut } from 'lucide-react';
import { useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Button } from '../../ui/Button.tsx';
import { useSize, type Size } from '../../ui/use-size.ts';
import { select } from '../../core/store.ts';
import styles from './graph.module.css';

const MAX_ZOOM = 8;
const ZOOM_KEYS: Partial<Record<string, number>> = { '+': 2, '=': 2, '-': 0.5, '0': 0 };

interface SheetProps {
  readonly label: string;
  readonly caption: string;
  /** Zooming makes it only wider. */
  readonly wide?: boolean;
  /** Returns whether it had a use for the key. */
  readonly onKey: (key: string) => boolean;
  readonly children: (size: Size) => ReactNode;
}

/** A diagram that fills its pane, and scrolls when zoomed. Nodes keep their size, so zooming makes room for labels. */
export function Sheet({ label, caption, wide, onKey, children }: SheetProps) {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const [zoom, setZoom] = useState(1);
  const scrolled = useRef({ x: 0.5, y: 0.5 });
  const zoomBy = (factor: number) => {
    if (!frame.current) return;
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = frame.current;
    scrolled.current = {
      x: (scrollLeft + clientWidth / 2) / scrollWidth,
      y: (scrollTop + clientHeight / 2) / scrollHeight,
    };
    setZoom(Math.min(MAX_ZOOM, Math.max(1, zoom * factor)));
  };
  useLayoutEffect(() => {
    if (!frame.current) return;
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = frame.current;
    const { x, y } = scrolled.current;
    frame.current.scrollTo(x * scrollWidth - clientWidth / 2, y * scrollHeight - clientHeight / 2);
  }, [zoom]);

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const factor = ZOOM_KEYS[event.key];
    if (factor !== undefined) zoomBy(factor);
    else if (!onKey(event.key)) return;
    event.preventDefault();
    requestAnimationFrame(() =>
      frame.current?.querySelector('[data-own]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
    );
  };
  const tall = wide ? 1 : zoom;
  const size = { width: width * zoom, height: height * tall };
  return (
    <>
      <div
        ref={frame}
        role="application"
        aria-label={label}
        tabIndex={0}
        className={styles.sheet}
        onKeyDown={onKeyDown}
      >
        <svg
          aria-hidden
          width={`${100 * zoom}%`}
          height={`${100 * tall}%`}
          viewBox={`0 0 ${size.width} ${size.height}`}
          onClick={(event) => event.target === event.currentTarget && select(null)}
        >
          {width > 0 && children(size)}
        </svg>
      </div>
      <div className={styles.foot}>
        <p>{caption}</p>
        <Button icon={ZoomOut} label="Shrink the diagram" disabled={zoom === 1} onClick={() => zoomBy(0.5)} />
        <Button
          icon={ZoomIn}
          label="Enlarge the diagram"
          disabled={zoom === MAX_ZOOM}
          onClick={() => zoomBy(2)}
        />
      </div>
    </>
  );
}
