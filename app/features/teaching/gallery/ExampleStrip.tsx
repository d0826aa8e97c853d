import { ChevronLeft, ChevronRight } from 'lucide-react';
import { EXAMPLES } from '../../../../examples/catalog.ts';
import { Button } from '../../../ui/Button.tsx';
import { Tag } from '../../../parts/parts.tsx';
import { useStore } from '../../../core/store.ts';
import styles from './gallery.module.css';
import type { Guide } from './guide.ts';
import { GuideButtons } from './GuideButtons.tsx';
import { openExample } from './open.ts';

export default function ExampleStrip({ guide }: { readonly guide: Guide }) {
  const place = EXAMPLES.findIndex(({ id }) => id === guide.id);
  const edited = useStore(({ text }) => text !== guide.text);
  const go = (steps: number) => () =>
    openExample(EXAMPLES[(place + steps + EXAMPLES.length) % EXAMPLES.length]);
  return (
    <section aria-label="What to notice" className={styles.strip}>
      <p data-edited={edited}>
        {edited && <Tag>Before your changes</Tag>} {EXAMPLES[place].notice}
      </p>
      <div>
        <Button icon={ChevronLeft} label="Previous example" onClick={go(-1)} />
        <Button icon={ChevronRight} label="Next example" onClick={go(1)} />
        <GuideButtons guide={guide} onRestart={go(0)} />
      </div>
    </section>
  );
}
