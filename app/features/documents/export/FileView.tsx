import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { WorkStatus } from '../../../parts/WorkStatus.tsx';
import { Button } from '../../../ui/Button.tsx';
import { Notice } from '../../../ui/Notice.tsx';
import { download } from '../../../parts/TextActions.tsx';
import { CopyButton } from '../../../ui/CopyButton.tsx';
import type { Answer } from '../../../core/transport/use-answer.ts';
import styles from './export.module.css';
import type { Exported } from './exported.ts';

const megabytes = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });

interface FileViewProps {
  readonly file: Exported | undefined;
  /** Where the file comes from, to say why it has not come. */
  readonly answer?: Answer<Exported>;
  /** Options, beside the buttons. */
  readonly children?: ReactNode;
}

/** The start of a file, and the buttons that take all of it. */
export function FileView({ file, answer, children }: FileViewProps) {
  const shown = file ?? (answer?.status === 'working' ? answer.value : undefined);
  return (
    <div className={styles.file}>
      {answer?.status === 'unreadable' ? (
        <Notice>The text has an error. Until it is mended, the input can be exported only as typed.</Notice>
      ) : (
        answer && <WorkStatus answer={answer} name="The export" />
      )}
      {file?.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      <pre role="group" aria-label="Preview" tabIndex={0} data-stale={shown !== file}>
        {shown?.head}
        {shown?.whole === false && (
          <em>… and more: the file has {megabytes.format(shown.blob.size / 1e6)} MB.</em>
        )}
      </pre>
      <div className={styles.actions}>
        {children}
        <CopyButton disabled={!file} text={() => (file?.whole ? file.head : (file?.blob.text() ?? ''))}>
          Copy
        </CopyButton>
        <Button
          variant="primary"
          icon={Download}
          disabled={!file}
          onClick={() => file && download(file.blob, file.extension)}
        >
          Download{shown && ` .${shown.extension.split('.').at(-1)}`}
        </Button>
      </div>
    </div>
  );
}
