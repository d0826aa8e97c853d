import { lazy } from 'react';
import { Boundary } from '../../../ui/Boundary.tsx';
import { useGuide } from './guide.ts';

const ExampleStrip = lazy(() => import('./ExampleStrip.tsx'));
const LessonStrip = lazy(() => import('../lessons/LessonStrip.tsx'));

/** Under the header: what to notice in an example, or the step of a lesson. */
export function GuideSlot() {
  const { guide } = useGuide();
  return (
    <Boundary name="The guide">
      {guide?.kind === 'example' && <ExampleStrip guide={guide} />}
      {guide?.kind === 'lesson' && <LessonStrip guide={guide} />}
    </Boundary>
  );
}
