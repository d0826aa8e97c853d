import { formatTolerance } from '../../core/words.ts';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { RowChips } from '../../parts/Chips.tsx';
import { setSettings } from '../../core/store.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { capitalize } from '../../../engine/formats/words.ts';
import { rationalize } from './rationalize.ts';

/** The advice takes a few more conversions, which is too much to spend unasked on a large result. */
const MAX_OUTPUT_ROWS = 20_000;

export default function RoundingAdvice({ outputRows }: { readonly outputRows: number }) {
  const { value, stale } = useAnswer('rounding.advice', outputRows <= MAX_OUTPUT_ROWS ? undefined : null);
  if (!value) return null;
  const { tolerance, contrast, rows } = value;
  const actions = (
    <>
      <Button onClick={() => void rationalize(tolerance)}>Rationalize</Button>
      <Button onClick={() => setSettings({ arithmetic: { kind: 'float', tolerance } })}>
        Use tolerance {formatTolerance(tolerance)}
      </Button>
    </>
  );
  return (
    <div role="group" aria-label="Rounding" data-stale={stale}>
      <Notice tone="warning" actions={actions}>
        <strong>{capitalize(contrast)}.</strong> The answer hangs on the last digits
        {rows.length > 0 && (
          <>
            {' of '}
            <RowChips noun="row" rows={rows} />
          </>
        )}
      </Notice>
    </div>
  );
}
