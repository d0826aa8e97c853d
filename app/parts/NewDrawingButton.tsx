import { PencilLine } from 'lucide-react';
import { startNewDrawing } from '../core/touch.ts';
import { Button } from '../ui/Button.tsx';

export function NewDrawingButton() {
  return (
    <Button icon={PencilLine} onClick={startNewDrawing}>
      Draw a polygon
    </Button>
  );
}
