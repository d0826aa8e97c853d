import { create } from 'zustand';
import type { InsertionOrder } from '../../engine/convert/conversion.ts';
import type { ParseOptions } from '../../engine/index.ts';
import type { Arithmetic } from '../../engine/numbers/arithmetic.ts';
import type { Rational } from '../../engine/numbers/rational.ts';
import type { Vector } from '../../engine/numbers/vectors.ts';
import { OPENING_EXAMPLE } from './opening-example.ts';
import { sameTarget, type Target } from './target.ts';
import { DEFAULT_VIEW, type ViewSettings } from './view.ts';
import { recentred } from './camera.ts';
import type { PanelId, Place } from './panels.ts';

export const NUMBER_STYLES = ['fractions', 'decimals'] as const;

/** With the text, all that an answer depends on. Plain JSON. */
export interface EngineSettings {
  readonly arithmetic: Arithmetic;
  readonly order: InsertionOrder;
  readonly parseOptions: ParseOptions;
  /** How answers write their numbers. Absent: in decimals if the text has any. */
  readonly numbers?: (typeof NUMBER_STYLES)[number];
}

/** How the text and the answers are shown. Plain JSON. */
export interface Preferences {
  /** Null for the picture alone. Change it through panels.ts. */
  readonly panel: PanelId | null;
  readonly resultAs: 'readable' | 'polyhedra';
  readonly hints: boolean;
  readonly keepSizeLine: boolean;
}

export interface Probe {
  readonly point: Vector;
  /** Present while a ray is shot from the point. */
  readonly direction?: Vector;
}

export interface State {
  readonly name: string;
  /** Lines end in \n. Change it through text.ts. */
  readonly text: string;
  readonly settings: EngineSettings;
  /** The text that is to be converted however hopeless that looks. */
  readonly insistedOn: string | null;
  /** Grows with every change of `text`, `settings` or `insistedOn`. */
  readonly revision: number;
  /** Grows when another document is opened: the time to fit the camera again. */
  readonly opened: number;
  /** Grows when the text is emptied: what is typed next owes nothing to the old answers. */
  readonly cleared: number;
  readonly view: ViewSettings;
  readonly preferences: Preferences;
  /** Where in the open panel the user was last sent. */
  readonly visit: Place | null;
  readonly settingsOpen: boolean;
  readonly hover: Target | null;
  readonly selection: Target | null;
  readonly probe: Probe | null;
  /** The value of the objective at which its level set is drawn; null leaves that to the picture. */
  readonly level: Rational | null;
}

export const DEFAULT_SETTINGS: EngineSettings = {
  arithmetic: { kind: 'exact' },
  order: 'auto',
  parseOptions: {},
};

export const useStore = create<State>(() => ({
  ...OPENING_EXAMPLE,
  settings: DEFAULT_SETTINGS,
  insistedOn: null,
  revision: 0,
  opened: 0,
  cleared: 0,
  view: DEFAULT_VIEW,
  preferences: { panel: 'result', resultAs: 'readable', hints: true, keepSizeLine: false },
  visit: null,
  settingsOpen: false,
  hover: null,
  selection: null,
  probe: null,
  level: null,
}));

export function setSettings(change: Partial<EngineSettings>): void {
  useStore.setState(({ settings, revision }) => ({
    settings: { ...settings, ...change },
    revision: revision + 1,
    hover: null,
  }));
}

export function insistOnConversion(): void {
  useStore.setState(({ text, revision }) => ({ insistedOn: text, revision: revision + 1 }));
}

export function setView(change: Partial<ViewSettings>): void {
  useStore.setState(({ view }) => ({ view: { ...view, ...change } }));
}

/** Fits a new frame to the shape, and keeps only the direction of view. */
export function fitView(change: Partial<ViewSettings> = {}): void {
  setView({ ...change, frame: null, camera: recentred(useStore.getState().view.camera) });
}

export function setPreferences(change: Partial<Preferences>): void {
  useStore.setState(({ preferences }) => ({ preferences: { ...preferences, ...change } }));
}

export function setHover(hover: Target | null): void {
  if (!sameTarget(hover, useStore.getState().hover)) useStore.setState({ hover });
}

/** Ends a hover, unless another view has begun its own: the events of leaving and entering come in no fixed order. */
export function endHover(own: Target | null): void {
  if (sameTarget(own, useStore.getState().hover)) setHover(null);
}

export function select(selection: Target | null): void {
  if (!sameTarget(selection, useStore.getState().selection)) useStore.setState({ selection });
}

export function setProbe(probe: Probe | null): void {
  useStore.setState({ probe });
}

export function setLevel(level: Rational | null): void {
  useStore.setState({ level });
}
