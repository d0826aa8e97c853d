import { ArrowLeftRight, type LucideIcon } from 'lucide-react';
import { lazy, type ComponentType } from 'react';

export interface PanelEntry {
  /** Kept in the preferences. */
  readonly id: string;
  /** One short word, under the icon. */
  readonly label: string;
  readonly summary: string;
  readonly icon: LucideIcon;
  readonly Component: ComponentType;
}

/** The panels, in the order of their tabs. Each is loaded when it is first opened. */
export const PANELS: readonly PanelEntry[] = [
  {
    id: 'result',
    label: 'Result',
    summary: 'The other representation',
    icon: ArrowLeftRight,
    Component: lazy(() => import('../result/ResultPanel.tsx')),
  },
];
