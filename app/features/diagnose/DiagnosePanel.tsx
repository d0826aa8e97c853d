import { count, list } from '../../../engine/formats/words.ts';
import { useVisit } from '../../core/panels.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { MARKS } from '../../parts/marks.ts';
import { More, Note, PanelFrame } from '../../parts/parts.tsx';
import type { Census, Mark } from '../../parts/worker/rows.queries.ts';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Findings } from './Findings.tsx';
import { InteriorSection } from './InteriorSection.tsx';
import { ProbeSection } from './ProbeSection.tsx';
import { RaySection } from './RaySection.tsx';
import { RestrictedFace } from './RestrictedFace.tsx';
import { Verdicts } from './Verdicts.tsx';
import { Suspicions } from './Suspicions.tsx';
import { RangesSection } from './RangesSection.tsx';
import { BallSection } from './BallSection.tsx';
import { HarmlessRunaway } from './RunawaySection.tsx';

function tally(rows: number, { marked, rank }: Census): string {
  const parts = (Object.entries(marked) as [Mark, number][]).map(([mark, amount]) => {
    const { label } = MARKS[mark];
    if (mark === 'conflict') return `${count(amount)} in the conflict`;
    return label.endsWith('redundant') ? `${count(amount)} ${label}` : count(amount, label);
  });
  return `${count(rows, 'row')}${parts.length > 0 ? `: ${list(parts)}` : ''}.${rank === undefined ? '' : ` The matrix has rank ${rank}.`}`;
}

export default function DiagnosePanel() {
  const outline = useAnswer('text.outline', undefined).value;
  const census = useAnswer('rows.census', undefined);
  // A visit to the rows begins at the top, with the rest folded.
  const key = useVisit('rows') ? 'rows' : undefined;
  return (
    <PanelFrame key={key} title="Conflicts and redundancy">
      {outline ? (
        <>
          <Findings outline={outline} census={census} />
          {census.value && outline.rows > 0 && (
            <Note>{tally(outline.rows, census.value)} Select a row for its reason.</Note>
          )}
          <Verdicts outline={outline} />
          <Suspicions />
          {outline.kind === 'H' && outline.objective && <HarmlessRunaway />}
          <More summary="The range of each variable" topic="ranges">
            <RangesSection outline={outline} />
          </More>
          {outline.kind === 'H' && (
            <More summary="Chebyshev centre" topic="ball">
              <BallSection outline={outline} />
            </More>
          )}
          <More summary="Interior point, probe and ray" topic="interior">
            <InteriorSection outline={outline} />
            <ProbeSection outline={outline} />
            <RaySection outline={outline} />
          </More>
          <More summary="Restricted face" topic="restricted-face">
            {/* The marks are row numbers, which mean other rows once some have come or gone. */}
            <RestrictedFace key={`${outline.kind} ${outline.rows}`} outline={outline} />
          </More>
        </>
      ) : (
        <WorkStatus answer={census} name="The search for redundant rows" />
      )}
    </PanelFrame>
  );
}
