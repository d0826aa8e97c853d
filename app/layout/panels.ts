import {
  ArrowDownToLine,
  ArrowLeftRight,
  Box,
  Braces,
  Crosshair,
  Diamond,
  EqualApproximately,
  Footprints,
  ListChecks,
  Shapes,
  TrendingUp,
  Waypoints,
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
  /** Takes the place of the picture while the panel is open. It may show the usual `ScenePane` itself. */
  readonly Picture?: ComponentType;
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
    id: 'graph',
    label: 'Graphs',
    summary: 'Graphs, incidence and the face lattice',
    icon: Waypoints,
    Component: lazy(() => import('../graph/GraphPanel.tsx')),
    Picture: lazy(() => import('../graph/GraphPicture.tsx')),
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
    id: 'build',
    label: 'Build',
    summary: 'New polyhedra from this one',
    icon: Shapes,
    Component: lazy(() => import('../build/BuildPanel.tsx')),
    Picture: lazy(() => import('../build/BuildPicture.tsx')),
  },
  {
    id: 'steps',
    label: 'Steps',
    summary: 'Step through the algorithms',
    icon: Footprints,
    Component: lazy(() => import('../steps/StepsPanel.tsx')),
    Picture: lazy(() => import('../steps/StepsPicture.tsx')),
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
