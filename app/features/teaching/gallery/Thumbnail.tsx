import { useEffect, useRef, useState } from 'react';
import { useTheme } from '../../../ui/theme/theme.ts';
import type { Subject } from '../worker/thumbnail.ts';
import { keyOf } from '../../../core/transport/protocol.ts';
import { useAnswer } from '../../../core/transport/use-answer.ts';
import styles from './gallery.module.css';

/** Images by what they show, for as long as the page is open. */
const drawn = new Map<string, string>();

/** Drawn from the text when it comes into view, on the lane that no panel keeps busy. */
export function Thumbnail({ text, show }: Subject) {
  const frame = useRef<HTMLDivElement>(null);
  const [inView, setInView] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setInView(entries.at(-1)?.isIntersecting ?? false),
    );
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  const subject = { text, show, theme: useTheme() };
  const key = keyOf(subject);
  const { fresh } = useAnswer('gallery.thumbnail', inView && !drawn.has(key) ? subject : null, 'text');
  const source = drawn.get(key) ?? (fresh && `data:image/svg+xml,${encodeURIComponent(fresh)}`);
  useEffect(() => {
    if (source) drawn.set(key, source);
  }, [key, source]);
  return (
    <div ref={frame} className={styles.thumbnail}>
      {source && <img src={source} alt="" />}
    </div>
  );
}
