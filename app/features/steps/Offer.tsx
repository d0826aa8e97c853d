import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { editText, moveIntoEditor } from '../../core/edit-text.ts';
import type { Obstacle } from './worker/step.ts';
import { quoteName } from '../../../engine/formats/variables.ts';

interface OfferProps extends Obstacle {
  readonly variables: readonly string[];
}

/** Why the method cannot start, and the edit that would let it. */
export function Offer({ obstacle, variables }: OfferProps) {
  if (obstacle === 'no-variables') return <Notice>This method needs at least one variable.</Notice>;
  if (obstacle === 'too-large')
    return <Notice>This program is too large to step through. Optimize solves it.</Notice>;
  if (obstacle === 'no-integers') {
    const line = `${variables
      .slice(0, 3)
      .map((name) => quoteName(name))
      .join(', ')} integer`;
    return (
      <Notice>
        This method is for integer programs. Add a line such as <code>{line}</code>.
      </Notice>
    );
  }
  if (obstacle === 'generators') {
    const convert = () => void moveIntoEditor('steps.asInequalities', undefined);
    return (
      <Notice actions={<Button onClick={convert}>Convert to inequalities</Button>}>
        This method works on inequalities, and the text lists generators.
      </Notice>
    );
  }
  const form = variables
    .slice(0, 3)
    .map((name, j) => `${j > 0 ? `${j + 1} ` : ''}${quoteName(name)}`)
    .join(' + ');
  const maximize = () => void editText('edits.objective', { sense: 'maximize', form });
  return (
    <Notice actions={<Button onClick={maximize}>Maximize {form}</Button>}>
      This method needs an objective. Type one below, or try this one.
    </Notice>
  );
}
