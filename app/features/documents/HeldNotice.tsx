import { Play } from 'lucide-react';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { runEngine } from '../../core/storage/hold.ts';

export function HeldNotice() {
  return (
    <Notice
      tone="warning"
      actions={
        <Button icon={Play} onClick={runEngine}>
          Run
        </Button>
      }
    >
      The work on this text did not finish last time, so it has not been started again. Change the text, or
      run it as it is.
    </Notice>
  );
}
