import { Play } from 'lucide-react';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { runEngine } from '../../core/storage/pause.ts';

export function PausedNotice() {
  return (
    <Notice
      tone="warning"
      actions={
        <Button icon={Play} onClick={runEngine}>
          Run
        </Button>
      }
    >
      Paused: the work on this text did not finish last time. Change the text, or run it as it is.
    </Notice>
  );
}
