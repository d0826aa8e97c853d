import { rowNames } from '../../core/words.ts';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { editText } from '../../core/edit-text.ts';
import { Chip, RowChips } from '../../parts/Chips.tsx';
import { Exact, Fact, Facts, Formula, Note, Section } from '../../parts/parts.tsx';
import { SumTable } from '../../parts/SumTable.tsx';
import { list } from '../../../engine/formats/words.ts';
import type { LpAnswer } from './worker/lp.queries.ts';

type Of<Status> = Extract<LpAnswer, { status: Status }>;

function faceName(dimension: number): string {
  return ['this point alone', 'a whole edge'].at(dimension) ?? `a whole face of dimension ${dimension}`;
}

interface OutcomeProps<Answer> {
  readonly answer: Answer;
  readonly stale: boolean;
  readonly isRelaxation: boolean;
}

function Optimal({ answer, stale, isRelaxation }: OutcomeProps<Of<'optimal'>>) {
  const { sense, value, point, face, sum, constant, combination, unattained } = answer;
  const [attained, approached] = sense === 'maximize' ? ['Maximum', 'Supremum'] : ['Minimum', 'Infimum'];
  const name = unattained.length > 0 ? approached : attained;
  return (
    <>
      <Section stale={stale}>
        <Facts>
          <Fact name={isRelaxation ? `Relaxed ${name.toLowerCase()}` : name}>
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
        {unattained.length > 0 && (
          <Note>It is not attained: no optimal point satisfies {rowNames(unattained)} strictly.</Note>
        )}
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

const MAX_NAMED = 6;

function MissingSigns({ names }: { readonly names: readonly string[] }) {
  const isShort = names.length <= MAX_NAMED;
  const add = (
    <Button onClick={() => void editText('edits.addSigns', undefined)}>
      Add {isShort ? `${names.join(', ')} ≥ 0` : 'x ≥ 0 for each'}
    </Button>
  );
  return (
    <Notice tone="info" actions={add}>
      Variables are free here, though textbooks and solvers take them to be nonnegative. No bound keeps{' '}
      {isShort ? list(names) : `${names.length} of them`} from being negative.
    </Notice>
  );
}

export function Outcome({ answer, stale, isRelaxation }: OutcomeProps<LpAnswer>) {
  if (answer.status === 'optimal')
    return <Optimal answer={answer} stale={stale} isRelaxation={isRelaxation} />;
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
      {answer.unsigned.length > 0 && <MissingSigns names={answer.unsigned} />}
    </Section>
  );
}
