import { ArrowLeft, ArrowRight, Check } from 'lucide-react';
import { documentOf, LESSONS } from '../../../../examples/lessons.ts';
import { Button } from '../../../ui/Button.tsx';
import { setGuide, type Guide } from '../gallery/guide.ts';
import { GuideButtons } from '../gallery/GuideButtons.tsx';
import { openLesson } from '../gallery/open.ts';
import { announce } from '../../../ui/messages.ts';
import { useStore } from '../../../core/store.ts';
import styles from './lessons.module.css';
import { Prose } from './Prose.tsx';
import { TaskBox } from './TaskBox.tsx';

/** No step is locked: a lecturer may skip a task, and a student may come back to it. */
export default function LessonStrip({ guide }: { readonly guide: Guide & { readonly kind: 'lesson' } }) {
  const opened = useStore((state) => state.opened);
  const place = LESSONS.findIndex(({ id }) => id === guide.id);
  const [lesson, following] = [LESSONS[place], LESSONS.at(place + 1)];
  const { step } = guide;
  const { title, prose, task } = lesson.steps[step];
  const isLast = step === lesson.steps.length - 1;
  const finish = () => {
    setGuide(null);
    announce(
      `You have finished “${lesson.title}”.${following ? ` Next in the gallery: “${following.title}”.` : ''}`,
      'success',
    );
  };
  const same = task && 'goal' in task ? task.goal.sameAs : undefined;
  return (
    <section aria-label="Lesson" className={styles.lesson}>
      <div className={styles.telling} aria-live="polite">
        <h2>
          <span>
            {step + 1} of {lesson.steps.length}
          </span>{' '}
          {title}
        </h2>
        <p>
          <Prose>{prose}</Prose>
        </p>
      </div>
      {task && (
        <TaskBox key={opened} task={task} start={guide.text} same={same && documentOf(lesson, same)} />
      )}
      <div className={styles.moving}>
        <div>
          <GuideButtons guide={guide} onRestart={() => openLesson(lesson, step)} />
        </div>
        <div>
          <Button
            variant="outline"
            icon={ArrowLeft}
            label="Previous step"
            disabled={step === 0}
            onClick={() => openLesson(lesson, step - 1)}
          />
          <Button variant="primary" onClick={isLast ? finish : () => openLesson(lesson, step + 1)}>
            {isLast ? 'Finish' : 'Next'}
            {isLast ? <Check aria-hidden /> : <ArrowRight aria-hidden />}
          </Button>
        </div>
      </div>
    </section>
  );
}
