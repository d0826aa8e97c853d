import { Search } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { FAMILIES, type FamilyName } from '../../../../engine/transform/families/families.ts';
import { EXAMPLES, TOPICS } from '../../../../examples/catalog.ts';
import { documentOf, LESSONS } from '../../../../examples/lessons.ts';
import { Dialog } from '../../../ui/Dialog.tsx';
import { textOf } from '../../../core/example-texts.ts';
import { count } from '../../../../engine/formats/words.ts';
import { FamilyForm } from './FamilyForm.tsx';
import styles from './gallery.module.css';
import { GalleryCard, type Entry } from './GalleryCard.tsx';
import { openExample, openLesson } from './open.ts';
import { matches } from './search.ts';

const SHELVES: readonly { id: string; title: string; entries: readonly Entry[] }[] = [
  {
    id: 'lessons',
    title: 'Guided lessons',
    entries: LESSONS.map((lesson) => ({
      title: lesson.title,
      description: lesson.summary,
      href: `?lesson=${lesson.id}`,
      keywords: lesson.steps.map(({ title }) => title),
      text: documentOf(lesson, lesson.cover),
      open: () => openLesson(lesson),
    })),
  },
  ...TOPICS.map((topic) => ({
    ...topic,
    entries: EXAMPLES.filter((example) => example.topic === topic.id).map((example) => ({
      title: example.title,
      description: example.notice,
      href: `?example=${example.id}`,
      keywords: [example.id, ...example.keywords],
      text: textOf(example),
      show: example.show,
      open: () => openExample(example),
    })),
  })),
];

const FAMILY_SHELF = { id: 'families', title: 'Families with parameters' };

function goToShelf(id: string): void {
  const heading = document.getElementById(`shelf-${id}`);
  heading?.scrollIntoView();
  heading?.focus();
}

export default function GalleryDialog({ onClose }: { readonly onClose: () => void }) {
  const [query, setQuery] = useState('');
  const field = useRef<HTMLInputElement>(null);
  // On a phone, the keyboard would hide the pictures.
  useEffect(() => void (matchMedia('(pointer: fine)').matches && field.current?.focus()), []);
  const close = () => field.current?.closest('dialog')?.close();

  const shelves = SHELVES.map((shelf) => ({
    ...shelf,
    entries: shelf.entries.filter(({ title, description, keywords }) =>
      matches(query, [shelf.title, title, description, ...keywords]),
    ),
  })).filter(({ entries }) => entries.length > 0);
  const families = (Object.keys(FAMILIES) as FamilyName[]).filter((name) =>
    matches(query, [FAMILY_SHELF.title, FAMILIES[name].title, FAMILIES[name].description]),
  );
  const contents = [...shelves, ...(families.length > 0 ? [{ ...FAMILY_SHELF, entries: families }] : [])];
  const found = contents.reduce((sum, { entries }) => sum + entries.length, 0);
  return (
    <Dialog title="Gallery" className={styles.dialog} onClose={onClose}>
      <div className={styles.gallery}>
        <label className={styles.search}>
          <Search aria-hidden />
          <input
            ref={field}
            type="search"
            aria-label="Search the gallery"
            placeholder="Search"
            value={query}
            onChange={({ target }) => setQuery(target.value)}
          />
        </label>
        <nav aria-label="Topics" className={styles.topics}>
          {contents.map(({ id, title, entries }) => (
            <button key={id} type="button" onClick={() => goToShelf(id)}>
              {title} <span>{entries.length}</span>
            </button>
          ))}
        </nav>
        <div key={query} className={styles.shelves}>
          {shelves.map(({ id, title, entries }) => (
            <Shelf key={id} {...{ id, title }}>
              {entries.map((entry) => (
                <GalleryCard key={entry.href} entry={entry} onOpened={close} />
              ))}
            </Shelf>
          ))}
          {families.length > 0 && (
            <Shelf {...FAMILY_SHELF}>
              {families.map((family) => (
                <FamilyForm key={family} family={family} onOpened={close} />
              ))}
            </Shelf>
          )}
          {found === 0 && (
            <p className={styles.none}>Nothing matches “{query}”. Try cone, degenerate or Farkas.</p>
          )}
        </div>
        <p role="status" className="visually-hidden">
          {query && count(found, 'result')}
        </p>
      </div>
    </Dialog>
  );
}

function Shelf({ id, title, children }: { id: string; title: string; children: ReactNode }) {
  return (
    <section data-shelf={id}>
      <h3 id={`shelf-${id}`} tabIndex={-1}>
        {title}
      </h3>
      <ul>{children}</ul>
    </section>
  );
}
