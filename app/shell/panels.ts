import {
  ArrowLeftRight,
  Footprints,
  Shapes,
  Stethoscope,
  TrendingUp,
  Waypoints,
  type LucideIcon,
} from 'lucide-react';
import { lazy, type ComponentType, type ReactNode } from 'react';
import type { PanelId } from '../core/panels.ts';

export interface PanelEntry {
  readonly id: PanelId;
  /** One short word, under the icon. */
  readonly label: string;
  readonly summary: string;
  readonly icon: LucideIcon;
  readonly Component: ComponentType;
  /** Takes the place of the picture while the panel is open. It may show the `usual` one itself. */
  readonly Picture?: ComponentType<{ readonly usual: ReactNode }>;
  /** Its picture brings its own controls, and so takes more of a phone's height. */
  readonly isTall?: boolean;
}

/** The panels, in the order of their tabs. Each is loaded when it is first opened. */
export const PANELS: readonly PanelEntry[] = [
  {
    id: 'result',
    label: 'Result',
    summary: 'The other representation, volume and centroid',
    icon: ArrowLeftRight,
    Component: lazy(() => import('../features/result/ResultPanel.tsx')),
  },
  {
    id: 'diagnose',
    label: 'Diagnose',
    summary: 'Conflicts, redundant rows and hidden equations',
    icon: Stethoscope,
    Component: lazy(() => import('../features/diagnose/DiagnosePanel.tsx')),
  },
  {
    id: 'optimize',
    label: 'Optimize',
    summary: 'Linear programming, with its proof',
    icon: TrendingUp,
    Component: lazy(() => import('../features/optimize/LpPanel.tsx')),
  },
  {
    id: 'combinatorics',
    label: 'Faces',
    summary: 'The faces, their graphs, incidence and lattice',
    icon: Waypoints,
    Component: lazy(() => import('../features/faces/FacesPanel.tsx')),
    Picture: lazy(() => import('../features/faces/GraphPicture.tsx')),
  },
  {
    id: 'build',
    label: 'Build',
    summary: 'Eliminate variables, or make new polyhedra from this one',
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
    isTall: true,
  },
];
