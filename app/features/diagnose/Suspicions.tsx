import { useAnswer } from '../../core/transport/use-answer.ts';
import { RowChips } from '../../parts/Chips.tsx';
import { Finding, Formula, More, Note } from '../../parts/parts.tsx';
import { count } from '../../../engine/formats/words.ts';
import type { Remark } from './worker/suspicions.queries.ts';

function RemarkText({ remark }: { readonly remark: Remark }) {
  return remark.map((part, place) =>
    typeof part === 'string' ? (
      part
    ) : 'row' in part ? (
      <RowChips key={place} noun={place === 0 ? 'Row' : 'row'} rows={[part.row]} />
    ) : (
      <Formula key={place}>{part.formula}</Formula>
    ),
  );
}

/** Names that look misspelt. They come before all else, since every other answer may follow from the slip. */
export function Typos() {
  const { value, stale } = useAnswer('suspicions.all', undefined);
  return value?.typos.map((remark, place) => (
    <div key={place} data-stale={stale}>
      <Finding>
        <strong>A typo?</strong> <RemarkText remark={remark} />
      </Finding>
    </div>
  ));
}

export function Suspicions() {
  const { others = [], unlisted = 0 } = useAnswer('suspicions.all', undefined).value ?? {};
  if (others.length === 0) return null;
  return (
    <More summary={`Suspicious input: ${count(others.length + unlisted, 'remark')}`} topic="suspicions">
      {others.map((remark, place) => (
        <Note key={place}>
          <RemarkText remark={remark} />
        </Note>
      ))}
      {unlisted > 0 && <Note>And {count(unlisted)} more, which the command “facetry check” lists.</Note>}
    </More>
  );
}
