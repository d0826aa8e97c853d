import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Exact, Formula, Note } from '../../parts/parts.tsx';
import { SumTable } from '../../parts/SumTable.tsx';
import { RowChips } from '../../parts/Chips.tsx';
import { WrittenText } from '../../parts/WrittenText.tsx';
import { select, setProbe } from '../../core/store.ts';
import type { FaceVerdict } from './worker/interior.queries.ts';

export function Verdict({
  verdict,
  tight,
}: {
  readonly verdict: FaceVerdict;
  readonly tight: readonly number[];
}) {
  if (verdict.exists) {
    const { point, witness } = verdict;
    const show = () => {
      if (point) setProbe({ point });
      if (tight.length > 0) select({ kind: 'face', inputRows: tight, outputRows: [] });
    };
    return (
      <Notice tone="success" actions={(point || tight.length > 0) && <Button onClick={show}>Show it</Button>}>
        <strong>Yes:</strong> <Exact value={witness} />
      </Notice>
    );
  }
  const { row, sum, combination } = verdict;
  return (
    <>
      <Notice tone="warning">
        <strong>No.</strong>{' '}
        {row === undefined ? (
          'These rows cannot all be tight.'
        ) : (
          <>
            <RowChips noun="Row" rows={[row]} /> cannot be strict.
          </>
        )}
      </Notice>
      {sum ? (
        <SumTable sum={sum} label="The proof that there is no such point" />
      ) : (
        <Note>
          <Formula>
            <WrittenText value={combination} /> = 0
          </Formula>
          , so what is tight on the others is tight on this row too.
        </Note>
      )}
    </>
  );
}
