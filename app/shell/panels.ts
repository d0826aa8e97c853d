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
    Component: lazy(() => import('../features/result/ResultPanel.tsx')),
  },
  {
    id: 'rows',
    label: 'Rows',
    summary: 'Which rows are needed, and why',
    icon: ListChecks,
    Component: lazy(() => import('../features/diagnose/RowsPanel.tsx')),
  },
  {
    id: 'lp',
    label: 'Optimize',
    summary: 'Linear programming, with its proof',
    icon: TrendingUp,
    Component: lazy(() => import('../features/optimize/LpPanel.tsx')),
  },
  {
    id: 'interior',
    label: 'Interior',
    summary: 'An interior point, and a probe',
    icon: Crosshair,
    Component: lazy(() => import('../features/diagnose/InteriorPanel.tsx')),
  },
  {
    id: 'faces',
    label: 'Faces',
    summary: 'Is there a face with these rows tight?',
    icon: Diamond,
    Component: lazy(() => import('../features/diagnose/RestrictedFacePanel.tsx')),
  },
  {
    id: 'graph',
    label: 'Graphs',
    summary: 'Graphs, incidence and the face lattice',
    icon: Waypoints,
    Component: lazy(() => import('../features/faces/GraphPanel.tsx')),
    Picture: lazy(() => import('../features/faces/GraphPicture.tsx')),
  },
  {
    id: 'volume',
    label: 'Volume',
    summary: 'Volume and centroid',
    icon: Box,
    Component: lazy(() => import('../features/result/VolumePanel.tsx')),
  },
  {
    id: 'projection',
    label: 'Eliminate',
    summary: 'Project variables away',
    icon: ArrowDownToLine,
    Component: lazy(() => import('../features/construct/ProjectionPanel.tsx')),
  },
  {
    id: 'build',
    label: 'Build',
    summary: 'New polyhedra from this one',
    icon: Shapes,
    Component: lazy(() => import('../features/construct/BuildPanel.tsx')),
    Picture: lazy(() => import('../features/construct/BuildPicture.tsx')),
  },
  {
    id: 'steps',
    label: 'Steps',
    summary: 'Step through the algorithms',
    icon: Footprints,
    Component: lazy(() => import('../features/steps/StepsPanel.tsx')),
    Picture: lazy(() => import('../features/steps/StepsPicture.tsx')),
  },
  {
    id: 'families',
    label: 'Sets',
    summary: 'Incidence and adjacency as lists',
    icon: Braces,
    Component: lazy(() => import('../features/faces/FamiliesPanel.tsx')),
  },
  {
    id: 'arithmetic',
    label: 'Numbers',
    summary: 'Exact or floating point, and the insertion order',
    icon: EqualApproximately,
    Component: lazy(() => import('./ArithmeticPanel.tsx')),
  },
];
