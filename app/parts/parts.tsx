import { useEffect, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import type { Written } from '../core/worker/writing.ts';
import { useFoldInLinks, useLinkedFold } from '../core/folds.ts';
import { useVisit } from '../core/panels.ts';
import styles from './panel.module.css';
import { WrittenText } from './WrittenText.tsx';

interface Children {
  readonly children: ReactNode;
}

interface PanelFrameProps extends Children {
  readonly title: string;
  readonly actions?: ReactNode;
}

export function PanelFrame({ title, actions, children }: PanelFrameProps) {
  return (
    <>
      <div className={styles.heading}>
        <h2>{title}</h2>
        {actions}
      </div>
      <div role="group" aria-label={title} tabIndex={0} className={styles.body}>
        {children}
      </div>
    </>
  );
}

interface SectionProps extends Children {
  readonly title?: string;
  readonly stale?: boolean;
}

export function Section({ title, stale, children }: SectionProps) {
  return (
    <div
      role={title && 'group'}
      aria-label={title}
      className={`${styles.section} ${title ? styles.titled : ''}`}
      data-stale={stale}
    >
      {title && <h3>{title}</h3>}
      {children}
    </div>
  );
}

/** Controls side by side. */
export function Line({ children }: Children) {
  return <div className={styles.line}>{children}</div>;
}

export function Note({ children }: Children) {
  return <p className={styles.note}>{children}</p>;
}

export function Formula({ children }: Children) {
  return <code className={styles.formula}>{children}</code>;
}

/** A word in a sentence that shows more. */
export function TextButton(props: ComponentProps<'button'>) {
  return <button type="button" className={styles.textButton} {...props} />;
}

/** What a panel has to say first. */
export function Finding({ children }: Children) {
  return <p className={styles.finding}>{children}</p>;
}

export type TagTone = 'plain' | 'success' | 'warning' | 'danger' | 'special';

export function Tag({ tone = 'plain', children }: Children & { readonly tone?: TagTone }) {
  return (
    <span className={styles.tag} data-tone={tone}>
      {children}
    </span>
  );
}

/** A number or a point, with decimals under its fractions. `large` is for a panel's main answer. */
export function Exact({ value, large }: { readonly value: Written; readonly large?: boolean }) {
  return (
    <span>
      <code
        className={large ? styles.figure : styles.formula}
        data-long={(value.rounded ?? value.exact).length > 18}
      >
        <WrittenText {...{ value }} />
      </code>
      {value.decimal && <code className={styles.approximate}> {value.decimal}</code>}
    </span>
  );
}

export function Facts({ children }: Children) {
  return <dl className={styles.facts}>{children}</dl>;
}

export function Fact({ name, children }: Children & { readonly name: string }) {
  return (
    <>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </>
  );
}

/** Holds a part at the top of its panel while the answers around it arrive, until the user does anything. */
function keepInView(part: HTMLElement): (() => void) | undefined {
  const body = part.closest(`.${styles.body}`);
  if (!body) return undefined;
  // Only the panel scrolls: `scrollIntoView` would also move a page that embeds this one.
  const scroll = () =>
    (body.scrollTop += part.getBoundingClientRect().top - body.getBoundingClientRect().top);
  const changes = new MutationObserver(scroll);
  const listening = new AbortController();
  const stop = () => {
    changes.disconnect();
    listening.abort();
  };
  changes.observe(body, { childList: true, subtree: true });
  for (const type of ['pointerdown', 'wheel', 'keydown'])
    addEventListener(type, stop, { capture: true, passive: true, signal: listening.signal });
  scroll();
  return stop;
}

interface MoreProps extends Children {
  readonly summary: ReactNode;
  /** It opens and comes into view when a link or an example asks for this topic. */
  readonly topic?: string;
}

/** What few users need, folded away. Its content is mounted, and so asks its queries, only while it is open. */
export function More({ summary, topic, children }: MoreProps) {
  const id = topic ?? (typeof summary === 'string' ? summary : undefined);
  const linked = useLinkedFold(id);
  const visit = useVisit(topic) ?? linked;
  const [fold, setFold] = useState({ visit, open: visit !== null });
  if (visit !== fold.visit) setFold({ visit, open: fold.open || visit !== null });
  useFoldInLinks(id, fold.open);
  const details = useRef<HTMLDetailsElement>(null);
  useEffect(() => (visit && details.current ? keepInView(details.current) : undefined), [visit]);
  return (
    <details
      ref={details}
      className={styles.more}
      open={fold.open}
      onToggle={({ currentTarget: { open } }) => setFold({ visit, open })}
    >
      <summary>{summary}</summary>
      {fold.open && <Section>{children}</Section>}
    </details>
  );
}
