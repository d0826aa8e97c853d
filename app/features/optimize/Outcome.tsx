import { list } from '../../../engine/formats/words.ts';
import { editText } from '../../core/edit-text.ts';
import { Exact, Fact, Facts, Finding, Formula, Line, Note, Section } from '../../parts/parts.tsx';
import { WrittenText } from '../../parts/WrittenText.tsx';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { openPanel } from '../../core/panels.ts';
import { FaceChip, useOptimalFace } from './optimal-face.tsx';
import type { LpAnswer, Ray } from './worker/lp.queries.ts';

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

function Runaway({ direction, slope, unsigned }: Ray) {
  return (
    <>
      <Facts>
        <Fact name="Along">
          <Exact value={direction} />
        </Fact>
      </Facts>
      <Note>
        From the point below, this ray stays feasible for ever. Each step along it changes the objective by{' '}
        <Formula>
          <WrittenText value={slope} />
        </Formula>
        .
      </Note>
      {unsigned.length > 0 ? (
        <MissingSigns names={unsigned} />
      ) : (
        <Line>
          <Button onClick={() => openPanel('diagnose')}>Which bound would stop it?</Button>
        </Line>
      )}
    </>
  );
}

/** The optimum, or why there is none. */
export function Outcome({ answer, stale }: { readonly answer: LpAnswer; readonly stale: boolean }) {
  const { verdict, value, ray } = answer;
  const face = useOptimalFace(verdict.status === 'optimal').value;
  if (verdict.status !== 'optimal') {
    return (
      <Section stale={stale}>
        <Finding>
          <strong>{verdict.title}:</strong> {verdict.reason}.
        </Finding>
        {ray && <Runaway {...ray} />}
      </Section>
    );
  }
  const { title, name, unattained } = verdict;
  return (
    <Section stale={stale}>
      <Facts>
        <Fact name={name === undefined ? title : `${title} ${name}`}>
          <Exact large value={value ?? verdict.value} />
        </Fact>
        <Fact name="Optimal">{face && <FaceChip face={face} />}</Fact>
      </Facts>
      {unattained !== undefined && (
        <Note>It is not attained: no optimal point satisfies {unattained} strictly.</Note>
      )}
    </Section>
  );
}
