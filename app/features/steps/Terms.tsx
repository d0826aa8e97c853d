import type { Term } from './worker/step.ts';
import styles from './tables.module.css';

/** Each fraction is set over its bar, and still reads and copies as `3/4`. */
export function Figure({ text }: { readonly text: string }) {
  return text.split(/(\d+\/\d+)/).map((part, place) => {
    if (place % 2 === 0) return part;
    const [above, below] = part.split('/');
    return (
      <span key={place} className={styles.fraction}>
        <span>{above}</span>
        <span className="visually-hidden">/</span>
        <span>{below}</span>
      </span>
    );
  });
}

/** `s3`, `s[budget]` and `x2⁺` have subscripts. */
export function Name({ text }: { readonly text: string }) {
  const parts = /^(\p{L}+′*)(?:_?(\d+)|\[([^[\]]+)\])([⁺⁻′]*)$/u.exec(text);
  const [, stem, number, name = number, mark] = parts ?? [text, text];
  return (
    <var>
      {stem}
      {name && <sub>{name}</sub>}
      {mark}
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
