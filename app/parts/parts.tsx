import type { ReactNode } from 'react';
import type { Written } from '../core/worker/writing.ts';
import styles from './panel.module.css';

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

export type TagTone = 'plain' | 'success' | 'warning' | 'danger' | 'special';

export function Tag({ tone = 'plain', children }: Children & { readonly tone?: TagTone }) {
  return (
    <span className={styles.tag} data-tone={tone}>
      {children}
    </span>
  );
}

/** An exact number or point, with its decimals under it. `large` is for a panel's main answer. */
export function Exact({ value, large }: { readonly value: Written; readonly large?: boolean }) {
  return (
    <span>
      <code className={large ? styles.figure : styles.formula} data-long={value.exact.length > 18}>
        {value.exact}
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

/** What few users need, folded away. */
export function More({ summary, children }: Children & { readonly summary: string }) {
  return (
    <details className={styles.more}>
      <summary>{summary}</summary>
      <Section>{children}</Section>
    </details>
  );
}
