/** A sentence in which mathematics stands between backticks. A point is never broken over two lines. */
export function Prose({ children }: { readonly children: string }) {
  return children
    .split('`')
    .map((part, place) =>
      place % 2 ? <code key={place}>{part}</code> : part.replace(/(?<=\([^()]*,) (?=[^()]*\))/g, '\u00a0'),
    );
}
