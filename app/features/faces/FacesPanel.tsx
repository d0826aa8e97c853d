import type { Shape } from '../../../engine/convert/conversion.ts';
import { useStore } from '../../core/store.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { Exact, More, Note, PanelFrame, Section } from '../../parts/parts.tsx';
import { Unconverted } from '../../parts/Unconverted.tsx';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { DIAGRAMS } from './choice.ts';
import { Diagrams } from './Diagrams.tsx';
import { fVectorInWords, knownFVector } from './face-words.ts';
import { FaceList } from './FaceList.tsx';
import { SetFamilies } from './SetFamilies.tsx';

function Faces({ shape, stale }: { readonly shape: Shape; readonly stale: boolean }) {
  const counted = useAnswer('faces.fVector', undefined);
  const known = knownFVector(shape);
  // While the count is on its way, an earlier one stands if it agrees with what is known.
  const fits =
    counted.value?.length === known.length && known.every((f, k) => f === null || f === counted.value?.[k]);
  const fVector = (fits && counted.value) || known;
  const unknown = counted.status === 'working' ? '…' : '?';
  // The list would push out of view the section that a link has asked for.
  const isElsewhere = useStore(({ visit }) => visit !== null);
  const list = <FaceList {...{ shape, fVector }} />;
  return (
    <>
      <Section stale={stale || (fits && counted.stale)}>
        <div role="group" aria-label="f-vector">
          <p>{fVectorInWords(fVector)}</p>
          <Exact large value={{ exact: `f = (${fVector.map((faces) => faces ?? unknown).join(', ')})` }} />
        </div>
        <Note>
          The f-vector counts the faces of each dimension, from 0
          {shape.bounded ? '' : ', unbounded ones included'}.
          {counted.fresh?.includes(null) &&
            ' Those marked ? are too many to count here; facetry faces goes further.'}
        </Note>
      </Section>
      <WorkStatus answer={counted} name="The count of the faces" />
      {isElsewhere ? <More summary="List of the faces">{list}</More> : list}
    </>
  );
}

function whyNoFaces({ dimension, facets }: Shape): string | undefined {
  if (dimension < 0) return 'The empty set has no faces but itself.';
  if (facets > 0 && dimension > 0) return undefined;
  return `${dimension === 0 ? 'A point' : 'An affine subspace'} has no faces but itself and the empty one.`;
}

export default function FacesPanel() {
  const summary = useAnswer('shape.summary', undefined);
  const { value, stale, error } = summary;
  const diagram = useStore(({ visit }) => DIAGRAMS.find((name) => name === visit?.topic));
  const none = value && whyNoFaces(value.shape);
  return (
    <PanelFrame title="Faces">
      {none && <p data-stale={stale}>{none}</p>}
      {value && !none && <Faces shape={value.shape} stale={stale} />}
      <Unconverted answer={summary} />
      {value?.converted !== false && error?.code !== 'hopeless' && (
        <>
          <More summary="Graphs, incidence matrix and lattice" topic={diagram ?? 'graph'}>
            <Diagrams />
          </More>
          <More summary="Incidence and adjacency lists" topic="families">
            <SetFamilies />
          </More>
        </>
      )}
    </PanelFrame>
  );
}
