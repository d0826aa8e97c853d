import { Check, PencilLine } from 'lucide-react';
import { Button } from '../../../ui/Button.tsx';
import { startDrawing, stopDrawing } from '../../../core/touch.ts';

/** For a list of points in the plane. */
export function DrawButton({ penDown }: { readonly penDown: boolean }) {
  return (
    <Button
      variant={penDown ? 'primary' : 'quiet'}
      icon={penDown ? Check : PencilLine}
      onClick={penDown ? stopDrawing : startDrawing}
    >
      {penDown ? 'Done' : 'Add points'}
    </Button>
  );
}
