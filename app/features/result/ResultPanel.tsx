import { ArrowLeftToLine, Copy } from 'lucide-react';
import { Unconverted } from '../../parts/Unconverted.tsx';
import { Button } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { moveIntoEditor } from '../../core/edit-text.ts';
import { Line, Note, PanelFrame } from '../../parts/parts.tsx';
import { copy, TextActions } from '../../parts/TextActions.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import { setPreferences, useStore } from '../../core/store.ts';
import { request } from '../../core/transport/client.ts';
import type { Summary } from '../../core/worker/shape.queries.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { capitalize, list } from '../../../engine/formats/words.ts';
import { ResultList } from './ResultList.tsx';
import { VolumeSection } from './VolumeSection.tsx';

const FORMS = [
  { value: 'readable', label: 'Readable' },
  { value: 'polyhedra', label: 'Polyhedra format' },
] as const;

function titleOf({ outputKind, shape }: Summary): string {
  const { lines, points, rays, equations, facets } = shape;
  const parts =
    outputKind === 'V'
      ? [lines && 'lines', points && (lines ? 'points' : 'vertices'), rays && 'rays']
      : [equations && 'equations', facets && 'facets'];
  const named = parts.filter((part) => typeof part === 'string');
  return capitalize(list(named)) || (outputKind === 'V' ? 'Generators' : 'Inequalities');
}

export default function ResultPanel() {
  const form = useStore((state) => state.preferences.resultAs);
  const summary = useAnswer('shape.summary', undefined);
  const frame = useAnswer('result.frame', form === 'polyhedra' ? undefined : null).value;
  const rows = summary.value?.outputRows ?? 0;
  const head = frame?.head ?? 0;
  const paging = usePaging(head + rows + (frame?.tail ?? 0));
  const page = useAnswer('result.lines', { form, ...paging.window });
  const disabled = summary.fresh === undefined;
  const kind = summary.value?.outputKind;
  const isRounded = page.value?.items.some(({ text }) => text.rounded?.includes('≈'));
  const copyRounded = () => void copy(request('result.roundedText', undefined), 'Copied, rounded as shown.');
  return (
    <PanelFrame
      title={summary.value ? titleOf(summary.value) : 'Result'}
      actions={
        <>
          <Button
            icon={ArrowLeftToLine}
            label="Move into the editor"
            disabled={disabled}
            onClick={() => void moveIntoEditor('result.replacement', { form })}
          />
          <TextActions
            extension={kind === 'H' ? 'ine' : 'ext'}
            disabled={disabled}
            fetchText={(use) => request('result.text', { form: use === 'copy' ? form : 'polyhedra' })}
          />
        </>
      }
    >
      <Line>
        <Segmented
          label="Form"
          value={form}
          options={FORMS}
          onChange={(resultAs) => setPreferences({ resultAs })}
        />
        {isRounded && (
          <Button
            variant="quiet"
            icon={Copy}
            label="Copy rounded, as shown"
            disabled={disabled}
            onClick={copyRounded}
          >
            ≈
          </Button>
        )}
      </Line>
      {summary.value && paging.total === 0 && (
        <Note>{kind === 'V' ? 'The empty set has no points.' : 'The whole space needs no inequality.'}</Note>
      )}
      <Unconverted answer={summary} />
      <ResultList
        {...{ paging, page }}
        rowLines={{ start: head, end: head + rows }}
        verbatim={form === 'polyhedra'}
      />
      <VolumeSection converted={summary.value?.converted === true} />
    </PanelFrame>
  );
}
