import { count } from '../../../engine/formats/words.ts';
import { editText } from '../../core/edit-text.ts';
import { useAnswer, type Answer } from '../../core/transport/use-answer.ts';
import type { Outline } from '../../core/worker/text.queries.ts';
import { RowChips } from '../../parts/Chips.tsx';
import { Finding, Line, More, Note, Section } from '../../parts/parts.tsx';
import type { Census } from '../../parts/worker/rows.queries.ts';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Button } from '../../ui/Button.tsx';
import { Flatness, hasProof, Proof, Unboundedness, type Nonempty } from './explanations.tsx';
import { ConflictSection } from './ConflictSection.tsx';
import { RunawaySection } from './RunawaySection.tsx';
import { Typos } from './Suspicions.tsx';

const SHOWN_ROWS = 6;

function Redundancy({ census, rows }: { readonly census: Census; readonly rows: number }) {
  const { redundant, implicit, removable } = census;
  if (redundant.length > 0) {
    return (
      <Finding>
        <strong>
          {count(redundant.length, 'row')} {redundant.length === 1 ? 'is' : 'are'} redundant:
        </strong>{' '}
        <RowChips noun="row" rows={redundant} limit={SHOWN_ROWS} />
      </Finding>
    );
  }
  if (removable > 0 || implicit.length > 0) return null;
  return (
    <>
      <Finding>
        <strong>{rows === 0 ? 'There are no rows.' : 'Every row is needed.'}</strong>
      </Finding>
      {rows > 0 && <Note>There is no conflict, no redundant row and nothing hidden.</Note>}
    </>
  );
}

/** Inequalities that can only hold with equality, or rays that make up a line. */
function HiddenLinearity({ extent, kind }: { readonly extent: Nonempty; readonly kind: Outline['kind'] }) {
  const { implicit, forcing } = extent;
  if (implicit.length === 0) return null;
  return (
    <>
      <Finding>
        <strong>Hidden {kind === 'H' ? 'equations' : 'lines'}.</strong>{' '}
        {forcing.length > 0 ? (
          <Flatness {...extent} />
        ) : (
          <>
            <RowChips noun="Row" rows={implicit} limit={SHOWN_ROWS} />{' '}
            {kind === 'H' ? 'can hold only with equality.' : 'can be followed both ways.'}
          </>
        )}
      </Finding>
      {hasProof(extent) && (
        <More summary="Why">
          <Proof extent={extent} />
        </More>
      )}
    </>
  );
}

function Remedies({ census: { value, fresh } }: { readonly census: Answer<Census> }) {
  if (!value) return null;
  const { removable, marked, implicit } = value;
  return (
    <Line>
      {removable > 0 && (
        <Button disabled={!fresh} onClick={() => void editText('rows.removeRedundant', undefined)}>
          {marked.conflict ? 'Keep only the conflict' : `Remove ${count(removable, 'row')}`}
        </Button>
      )}
      {implicit.length > 0 && (
        <Button disabled={!fresh} onClick={() => void editText('rows.stateLinearity', undefined)}>
          State the {marked.equation ? 'equations' : 'lines'}
        </Button>
      )}
      <Button disabled={!fresh} onClick={() => void editText('rows.canonicalize', undefined)}>
        Canonicalize
      </Button>
    </Line>
  );
}

interface FindingsProps {
  readonly outline: Outline;
  readonly census: Answer<Census>;
}

/** What is wrong with the rows, the gravest first, and what can be done about it. */
export function Findings({ outline, census }: FindingsProps) {
  const extent = useAnswer('diagnosis.extent', undefined);
  const isSystem = outline.kind === 'H';
  // Without an objective, the headline says this.
  const summary = useAnswer('shape.summary', outline.objective && !isSystem ? undefined : null).value;
  const found = extent.value;
  const empty = found?.empty ?? census.value?.marked.conflict !== undefined;
  return (
    <>
      <Typos />
      {/* What is trusted goes by row numbers, which mean other rows once some have come or gone. */}
      {found?.empty && isSystem && <ConflictSection key={outline.rows} />}
      {found?.empty && !isSystem && (
        <Finding>
          <strong>{found.reason}.</strong>
        </Finding>
      )}
      {isSystem && !found?.empty && extent.status !== 'unreadable' && (
        <RunawaySection hasObjective={outline.objective !== undefined} />
      )}
      {found?.empty === false && (
        <Section stale={extent.stale}>
          <HiddenLinearity extent={found} kind={outline.kind} />
        </Section>
      )}
      <WorkStatus answer={extent} name="The search for a conflict or hidden equations" />
      {extent.status !== 'unreadable' && <WorkStatus answer={census} name="The search for redundant rows" />}
      <Section stale={census.stale}>
        {census.value && !empty && !census.value.marked.conflict && (
          <Redundancy census={census.value} rows={outline.rows} />
        )}
        <Remedies census={census} />
      </Section>
      <Section>{summary?.shape.bounded === false && <Unboundedness summary={summary} />}</Section>
    </>
  );
}
