import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './controls.module.css';

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

export type Tone = keyof typeof ICONS;

interface NoticeProps {
  readonly tone?: Tone;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Notice({ tone = 'info', actions, children }: NoticeProps) {
  const Icon = ICONS[tone];
  return (
    <div className={styles.notice} data-tone={tone} role={tone === 'danger' ? 'alert' : 'status'}>
      <Icon aria-hidden />
      <div className={styles.noticeBody}>
        <div>{children}</div>
        {actions && <div className={styles.noticeActions}>{actions}</div>}
      </div>
    </div>
  );
}
