import { useState } from 'react';
import { useStore } from '../../core/store.ts';
import type { Answer } from '../../core/transport/use-answer.ts';
import type { Summary } from '../../core/worker/shape.queries.ts';
import styles from '../../parts/answers.module.css';
import { Section, TextButton } from '../../parts/parts.tsx';
import { Flatness, hasProof, Proof, Unboundedness } from './explanations.tsx';
import type { Extent } from './worker/diagnosis.queries.ts';

interface DiagnosisProps {
  readonly extent: Answer<Extent>;
  /** Given if the set is unbounded, and that is worth a remark. */
  readonly unbounded?: Summary;
  /** The optimum leads the headline, and has named any conflict. */
  readonly hasObjective: boolean;
  /** The proof of a conflict is open at first. */
  readonly unfolded: boolean;
}

/** Under the headline: why the set is empty, flat or unbounded, with the proof a click away. */
export default function Diagnosis({ extent: answer, unbounded, hasObjective, unfolded }: DiagnosisProps) {
  const { value: extent, stale } = answer;
  const [chosen, setChosen] = useState<boolean>();
  const empty = extent?.empty === true;
  const open = chosen ?? (unfolded && empty);
  const isInPanel = useStore(
    ({ preferences: { panel } }) => panel === 'diagnose' || (panel === 'optimize' && empty && hasObjective),
  );
  const provable = extent !== undefined && hasProof(extent) && !isInPanel;
  const why = provable && (
    <TextButton aria-expanded={open} onClick={() => setChosen(!open)}>
      {open ? 'Hide the proof' : 'Why?'}
    </TextButton>
  );
  // The equations that a program states are no news to its author.
  const isFlat =
    extent?.empty === false &&
    (hasObjective ? extent.forcing.length > 0 : extent.dimension < extent.ambientDimension);
  return (
    <div role="group" aria-label="Diagnosis" className={styles.diagnosis}>
      {extent?.empty && (why || !hasObjective) && (
        <p data-stale={stale}>
          {!hasObjective && `${extent.reason}. `}
          {why}
        </p>
      )}
      {isFlat && (
        <p data-stale={stale}>
          <strong>Flat.</strong> <Flatness {...extent} /> {why}
        </p>
      )}
      {provable && open && (
        <Section stale={stale}>
          <Proof extent={extent} />
        </Section>
      )}
      {unbounded && <Unboundedness summary={unbounded} />}
    </div>
  );
}
