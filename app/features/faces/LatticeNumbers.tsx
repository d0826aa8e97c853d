import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Exact, Fact, Facts, Formula, Note, Section } from '../../parts/parts.tsx';
import type { FaceNumbers } from './worker/lattice.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { count } from '../../../engine/formats/words.ts';
import { Counted, isRefused } from './Counted.tsx';

function Numbers({ facts: { fVector, dimension, bounded } }: { readonly facts: FaceNumbers }) {
  if (dimension < 1)
    return <Note>{dimension < 0 ? 'The empty set' : 'A point'} has no faces to count in an f-vector.</Note>;
  const counts = fVector.filter((faces) => faces !== null);
  const complete = counts.length === dimension;
  return (
    <>
      <Facts>
        <Fact name="f-vector">
          <Exact large value={{ exact: `(${fVector.map((faces) => faces ?? '?').join(', ')})` }} />
        </Fact>
        {complete && <Fact name="All faces">{count(counts.reduce((sum, faces) => sum + faces, 2))}</Fact>}
        {complete && bounded && dimension > 1 && (
          <Fact name="Euler">
            <Formula>
              {counts.map((faces, k) => (k === 0 ? faces : ` ${k % 2 ? '-' : '+'} ${faces}`)).join('')} ={' '}
              {counts.reduceRight((sum, faces) => faces - sum, 0)}
            </Formula>
          </Fact>
        )}
      </Facts>
      <Note>
        The f-vector counts the faces of each dimension from 0 to {dimension - 1}
        {bounded ? '' : ', unbounded ones included'}.{' '}
        {complete
          ? 'The lattice also has the empty face and the whole set.'
          : 'Those marked ? are too many to count here; facetry faces goes further.'}
      </Note>
    </>
  );
}

export function LatticeNumbers() {
  const drawn = useAnswer('graphs.latticeDiagram', undefined);
  const counted = useAnswer('graphs.fVector', isRefused(drawn) ? undefined : null);
  return (
    <Counted name="The lattice" {...{ drawn, counted }}>
      {(facts) => <Numbers facts={facts} />}
    </Counted>
  );
}

export function MatrixNumbers() {
  const answer = useAnswer('graphs.incidenceSize', undefined, 'conversion');
  const { value } = answer;
  return (
    <>
      <WorkStatus answer={answer} name="The matrix" />
      {value && 'rows' in value && (
        <Section stale={answer.stale}>
          <Facts>
            <Fact name="Rows">{count(value.rows)}, of the text</Fact>
            <Fact name="Columns">{count(value.columns)}, of the result</Fact>
            <Fact name="Tight pairs">{count(value.tight)}</Fact>
          </Facts>
          <Note>A cell selects its column. Redundant rows are struck through.</Note>
        </Section>
      )}
    </>
  );
}
