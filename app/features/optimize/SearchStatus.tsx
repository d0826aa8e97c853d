import { count } from '../../../engine/formats/words.ts';
import type { Answer } from '../../core/transport/use-answer.ts';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { WrittenText } from '../../parts/WrittenText.tsx';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { goOn } from './use-integer-answer.ts';
import type { IntegerAnswer } from './worker/integer.queries.ts';

/** The progress of branch and bound, or what is known at its node limit. */
export function SearchStatus({ answer }: { readonly answer: Answer<IntegerAnswer | undefined> }) {
  const { stopped, nodes = 0 } = answer.fresh ?? {};
  if (!stopped) return <WorkStatus answer={answer} name="Branch and bound" unit="nodes" />;
  return (
    <Notice tone="warning" actions={<Button onClick={() => goOn(nodes)}>Go on</Button>}>
      Branch and bound stopped after {count(nodes, 'node')}.{' '}
      {stopped.bound ? (
        <>
          No solution is {stopped.side} <WrittenText value={stopped.bound} />.
        </>
      ) : (
        'The program is either unbounded or infeasible.'
      )}
    </Notice>
  );
}
