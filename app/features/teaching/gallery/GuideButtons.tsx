import { Link, RotateCcw, X } from 'lucide-react';
import { Button } from '../../../ui/Button.tsx';
import { copy } from '../../../parts/TextActions.tsx';
import { useStore } from '../../../core/store.ts';
import { queryOf, setGuide, type Guide } from './guide.ts';

export function GuideButtons({
  guide,
  onRestart,
}: {
  readonly guide: Guide;
  readonly onRestart: () => void;
}) {
  const edited = useStore(({ text }) => text !== guide.text);
  const link = new URL(`?${queryOf(guide).toString()}`, location.href).href;
  const thing = guide.kind === 'lesson' ? 'step' : 'example';
  return (
    <>
      <Button icon={RotateCcw} label={`Start this ${thing} again`} disabled={!edited} onClick={onRestart} />
      <Button icon={Link} label={`Copy a link to this ${thing}`} onClick={() => void copy(link)} />
      <Button
        icon={X}
        label={guide.kind === 'lesson' ? 'Leave the lesson' : 'Hide this note'}
        onClick={() => setGuide(null)}
      />
    </>
  );
}
