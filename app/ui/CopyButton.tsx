import { Check, Copy } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Button, type ButtonProps } from './Button.tsx';
import { copyText, type TextToCopy } from './clipboard.ts';

const SHOWN_FOR_MS = 2500;

interface CopyButtonProps extends Pick<ButtonProps, 'variant' | 'disabled' | 'children'> {
  readonly text: () => TextToCopy;
}

/** Tells how it went on itself, because a dialog covers the page's messages. */
export function CopyButton({ text, children, ...rest }: CopyButtonProps) {
  const [outcome, setOutcome] = useState<'Copied' | 'Could not copy'>();
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(undefined), SHOWN_FOR_MS);
    return () => clearTimeout(timer);
  }, [outcome]);
  const onClick = () =>
    void copyText(text()).then((result) => setOutcome(result === 'copied' ? 'Copied' : 'Could not copy'));
  return (
    <Button icon={outcome === 'Copied' ? Check : Copy} aria-live="polite" onClick={onClick} {...rest}>
      {outcome ?? children}
    </Button>
  );
}
