import { X } from 'lucide-react';
import { useEffect } from 'react';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { dismissMessage, useMessage } from '../ui/messages.ts';
import styles from './layout.module.css';

const SHOWN_FOR_MS = 5000;

export function Toast() {
  const { message } = useMessage();
  useEffect(() => {
    if (!message || message.tone === 'danger') return undefined;
    const timer = setTimeout(dismissMessage, SHOWN_FOR_MS);
    return () => clearTimeout(timer);
  }, [message]);
  return (
    <aside aria-label="Messages" aria-live="polite">
      {message && (
        <div className={styles.toast}>
          <Notice tone={message.tone}>{message.text}</Notice>
          <Button icon={X} label="Dismiss" onClick={dismissMessage} />
        </div>
      )}
    </aside>
  );
}
