import { useAnswer } from '../../core/transport/use-answer.ts';
import { RowChips } from '../../parts/Chips.tsx';
import { Exact, Fact, Facts, Note, Section } from '../../parts/parts.tsx';
import { SumTable } from '../../parts/SumTable.tsx';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { useOptimalFace } from './optimal-face.tsx';
import type { Route } from './worker/solution.ts';

/** Why nothing does better than the optimum, or why there is no feasible point. */
export function ProofSection({ route, optimal }: { readonly route: Route; readonly optimal: boolean }) {
  const proof = useAnswer('lp.proof', route);
  const face = useOptimalFace(optimal).value;
  const { sum, constant, combination } = proof.value ?? {};
  return (
    <Section stale={proof.stale}>
      <WorkStatus answer={proof} name="The proof" />
      {sum && (
        <>
          <Note>
            Multiples of these rows add up to {optimal ? 'a bound on the objective' : 'something false'}:
          </Note>
          <SumTable sum={sum} label={`The proof of ${optimal ? 'optimality' : 'infeasibility'}`} />
        </>
      )}
      {constant && <Note>The objective is that sum plus its constant term, {constant}.</Note>}
      {combination && (
        <Note>
          The point is <Exact value={combination} />. No generator has a better value, and no ray improves it.
        </Note>
      )}
      {face && proof.value && (
        <Facts>
          <Fact name={sum ? 'Tight rows' : 'Best rows'}>
            <RowChips rows={face.rows} />
          </Fact>
        </Facts>
      )}
    </Section>
  );
}
