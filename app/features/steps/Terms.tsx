import type { Term } from './worker/step.ts';
import styles from './tables.module.css';

/** A fraction is set over its bar, and still reads and copies as `3/4`. */
export function Figure({ text }: { readonly text: string }) {
  const [, sign, above, below] = /^(−?)(\d+)\/(\d+)$/.exec(text) ?? [];
  if (!below) return text;
  return (
    <>
      {sign}
      <span className={styles.fraction}>
        <span>{above}</span>
        <span className="visually-hidden">/</span>
        <span>{below}</span>
      </span>
    </>
  );
}

/** `s3` and `s[budget]` have subscripts. */
export function Name({ text }: { readonly text: string }) {
  const [, stem, number, name = number] = /^(\p{L}+′*)(?:(\d+)|\[([^[\]]+)\])$/u.exec(text) ?? [text, text];
  return (
    <var>
      {stem}
      {name && <sub>{name}</sub>}
    </var>
  );
}

/** The sign at the left of its column and the rest at the right, so that both line up. */
export function TermText({ term: { sign, size, name } }: { readonly term: Term }) {
  return (
    <span className={styles.term} data-zero={!size && !name}>
      <span>{sign}</span>
      <span>
        <Figure text={size} />
        {name && <Name text={name} />}
      </span>
    </span>
  );
}
