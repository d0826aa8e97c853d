import {
  ArrowDownToLine,
  ArrowLeftRight,
  Box,
  Braces,
  Crosshair,
  Diamond,
  EqualApproximately,
  ListChecks,
  TrendingUp,
  type LucideIcon,
} from 'lucide-react';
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
  {
    id: 'rows',
    label: 'Rows',
    summary: 'Which rows are needed, and why',
    icon: ListChecks,
    Component: lazy(() => import('../rows/RowsPanel.tsx')),
  },
  {
    id: 'lp',
    label: 'Optimize',
    summary: 'Linear programming, with its proof',
    icon: TrendingUp,
    Component: lazy(() => import('../lp/LpPanel.tsx')),
  },
  {
    id: 'interior',
    label: 'Interior',
    summary: 'An interior point, and a probe',
    icon: Crosshair,
    Component: lazy(() => import('../interior/InteriorPanel.tsx')),
  },
  {
    id: 'faces',
    label: 'Faces',
    summary: 'Is there a face with these rows tight?',
    icon: Diamond,
    Component: lazy(() => import('../faces/FacesPanel.tsx')),
  },
  {
    id: 'volume',
    label: 'Volume',
    summary: 'Volume and centroid',
    icon: Box,
    Component: lazy(() => import('../volume/VolumePanel.tsx')),
  },
  {
    id: 'projection',
    label: 'Eliminate',
    summary: 'Project variables away',
    icon: ArrowDownToLine,
    Component: lazy(() => import('../projection/ProjectionPanel.tsx')),
  },
  {
    id: 'families',
    label: 'Sets',
    summary: 'Incidence and adjacency as lists',
    icon: Braces,
    Component: lazy(() => import('../families/FamiliesPanel.tsx')),
  },
  {
    id: 'arithmetic',
    label: 'Numbers',
    summary: 'Exact or floating point, and the insertion order',
    icon: EqualApproximately,
    Component: lazy(() => import('../arithmetic/ArithmeticPanel.tsx')),
  },
];
