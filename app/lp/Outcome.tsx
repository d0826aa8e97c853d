import { Chip, RowChips } from '../panel/Chips.tsx';
import { Exact, Fact, Facts, Formula, Note, Section } from '../panel/parts.tsx';
import { SumTable } from '../panel/SumTable.tsx';
import type { LpAnswer } from '../worker/queries/lp.ts';

type Of<Status> = Extract<LpAnswer, { status: Status }>;

function faceName(dimension: number): string {
  return ['this point alone', 'a whole edge'].at(dimension) ?? `a whole face of dimension ${dimension}`;
}

function Optimal({ answer, stale }: { readonly answer: Of<'optimal'>; readonly stale: boolean }) {
  const { sense, value, point, face, sum, constant, combination } = answer;
  return (
    <>
      <Section stale={stale}>
        <Facts>
          <Fact name={sense === 'maximize' ? 'Maximum' : 'Minimum'}>
            <Exact large value={value} />
          </Fact>
          <Fact name="At">
            <Exact value={point} />
          </Fact>
          <Fact name="Optimal">
            <Chip prose target={{ kind: 'face', inputRows: face.rows, outputRows: [] }}>
              {faceName(face.dimension)}
            </Chip>
          </Fact>
          <Fact name={sum ? 'Tight rows' : 'Best rows'}>
            <RowChips rows={face.rows} />
          </Fact>
        </Facts>
      </Section>
      <Section title="Why nothing does better" stale={stale}>
        {sum && <SumTable sum={sum} label="The proof of optimality" />}
        {sum && constant && <Note>The objective is that sum plus its constant term, {constant}.</Note>}
        {combination && (
          <Note>
            The point is <Formula>{combination}</Formula>. No generator has a better value, and no ray
            improves it.
          </Note>
        )}
      </Section>
    </>
  );
}

export function Outcome({ answer, stale }: { readonly answer: LpAnswer; readonly stale: boolean }) {
  if (answer.status === 'optimal') return <Optimal answer={answer} stale={stale} />;
  if (answer.status === 'infeasible') {
    return (
      <Section title="Infeasible" stale={stale}>
        <Note>
          {answer.sum
            ? 'No point satisfies the rows, since these add up to something false.'
            : 'There are no points.'}
        </Note>
        {answer.sum && <SumTable sum={answer.sum} label="The proof of infeasibility" />}
      </Section>
    );
  }
  return (
    <Section title="Unbounded" stale={stale}>
      <Facts>
        <Fact name="From">
          <Exact value={answer.point} />
        </Fact>
        <Fact name="Along">
          <Exact value={answer.direction} />
        </Fact>
      </Facts>
      <Note>
        The ray stays feasible for ever, and each step along it changes the objective by{' '}
        <Formula>{answer.slope}</Formula>.
      </Note>
    </Section>
  );
}
