import type { LucideIcon } from 'lucide-react';
import { useMemo, type ComponentProps } from 'react';
import styles from './controls.module.css';

export interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: 'outline' | 'quiet' | 'primary';
  readonly icon?: LucideIcon;
  /** The name and tooltip of a button that shows only its icon. */
  readonly label?: string;
}

export function Button({ variant, icon: Icon, label, className = '', children, ...rest }: ButtonProps) {
  const iconOnly = children === undefined;
  const icon = useMemo(() => Icon && <Icon aria-hidden />, [Icon]);
  return (
    <button
      type="button"
      className={`${styles.button} ${styles[variant ?? (iconOnly ? 'quiet' : 'outline')]} ${className}`}
      data-icon-only={iconOnly || undefined}
      aria-label={label}
      title={label}
      {...rest}
    >
      {icon}
      {children}
    </button>
  );
}
