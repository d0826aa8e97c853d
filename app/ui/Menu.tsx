import { Check, type LucideIcon } from 'lucide-react';
import { useId, useRef, useState, type ReactNode, type ToggleEvent } from 'react';
import { moveFocus } from './arrow-keys.ts';
import { Button, type ButtonProps } from './Button.tsx';
import styles from './controls.module.css';

const ITEMS = '[role^=menuitem]:enabled';
const GAP = 4;

interface MenuProps extends Pick<ButtonProps, 'icon' | 'variant'> {
  readonly label: string;
  /** Shown on the button; without it, the button is its icon. */
  readonly text?: ReactNode;
  readonly children: ReactNode;
}

/** Opens towards the middle of the window, where there is room. */
function placeBeside(button: HTMLElement, { style }: HTMLElement): void {
  const { left, right, top, bottom } = button.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const leftwards = left > clientWidth / 2;
  const upwards = top > clientHeight * 0.6;
  style.left = leftwards ? 'auto' : `${left}px`;
  style.right = leftwards ? `${clientWidth - right}px` : 'auto';
  style.top = upwards ? 'auto' : `${bottom + GAP}px`;
  style.bottom = upwards ? `${clientHeight - top + GAP}px` : 'auto';
  style.maxWidth = `${(leftwards ? right : clientWidth - left) - GAP}px`;
  style.maxHeight = `${(upwards ? top : clientHeight - bottom) - 2 * GAP}px`;
}

export function Menu({ label, text, icon, variant = 'quiet', children }: MenuProps) {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  // The items exist only while they show, since many menus would render again at every key.
  const [isOpen, setOpen] = useState(false);
  const beforeToggle = (event: ToggleEvent<HTMLElement>) => {
    if (event.newState === 'open') setOpen(true);
    if (button.current) placeBeside(button.current, event.currentTarget);
  };
  const afterToggle = (event: ToggleEvent<HTMLElement>) => {
    if (event.newState === 'open') event.currentTarget.querySelector<HTMLElement>(ITEMS)?.focus();
    else setOpen(false);
  };
  return (
    <>
      <Button ref={button} {...{ label, icon, variant }} aria-haspopup="menu" popoverTarget={id}>
        {text}
      </Button>
      <div
        id={id}
        role="menu"
        popover="auto"
        aria-label={label}
        className={styles.menu}
        onBeforeToggle={beforeToggle}
        onToggle={afterToggle}
        onKeyDown={(event) =>
          event.key === 'Tab' ? event.currentTarget.hidePopover() : moveFocus(event, ITEMS)
        }
      >
        {isOpen && children}
      </div>
    </>
  );
}

interface MenuItemProps {
  readonly icon?: LucideIcon;
  /** Makes the item a switch. */
  readonly checked?: boolean;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
  readonly children: ReactNode;
}

export function MenuItem({ icon: Icon, checked, disabled, onSelect, children }: MenuItemProps) {
  return (
    <button
      type="button"
      role={checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      aria-checked={checked}
      tabIndex={-1}
      disabled={disabled}
      className={styles.menuItem}
      onClick={(event) => {
        event.currentTarget.closest<HTMLElement>('[popover]')?.hidePopover();
        onSelect();
      }}
    >
      {Icon && <Icon aria-hidden />}
      <span>{children}</span>
      {checked && <Check aria-hidden />}
    </button>
  );
}
