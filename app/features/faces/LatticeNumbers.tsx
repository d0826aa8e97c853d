import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Fact, Facts, Formula, Note, Section } from '../../parts/parts.tsx';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { count } from '../../../engine/formats/words.ts';

export function LatticeNumbers() {
  const drawn = useAnswer('graphs.latticeDiagram', undefined);
  const shape = useAnswer('shape.summary', undefined).value?.shape;
  const { value = [], stale } = useAnswer('faces.fVector', undefined);
  const counts = value.filter((faces) => faces !== null);
  const isComplete = counts.length > 0 && counts.length === shape?.dimension;
  return (
    <>
      <WorkStatus answer={drawn} name="The lattice" />
      {isComplete && (
        <Section stale={stale}>
          <Facts>
            <Fact name="All faces">
              {count(counts.reduce((sum, faces) => sum + faces, 2))}, with the empty face and the whole set
            </Fact>
            {shape.bounded && shape.dimension > 1 && (
              <Fact name="Euler">
                <Formula>
                  {counts.map((faces, k) => (k === 0 ? faces : ` ${k % 2 ? '-' : '+'} ${faces}`)).join('')} ={' '}
                  {counts.reduceRight((sum, faces) => faces - sum, 0)}
                </Formula>
              </Fact>
            )}
          </Facts>
        </Section>
      )}
    </>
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
