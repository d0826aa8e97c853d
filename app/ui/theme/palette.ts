/**
 * Every colour of the page, the editor and the picture. CSS reads `textMuted` as `var(--text-muted)`.
 * The hues are Okabe and Ito's, which stay distinct under the common kinds of colour blindness. Those used
 * for text are darkened or lightened to a contrast of 4.5:1 on `surface` and on their own `..Soft` tint.
 */
const LIGHT = {
  /** Behind the picture. */
  canvas: '#f6f7f9',
  surface: '#ffffff',
  surfaceRaised: '#ffffff',
  surfaceSunken: '#f1f3f6',
  border: '#e2e5ea',
  borderStrong: '#c5cbd4',
  text: '#18202c',
  textMuted: '#586374',
  accent: '#0069a5',
  accentSoft: '#e4f1f9',
  onAccent: '#ffffff',
  danger: '#ad4300',
  dangerSoft: '#fdeee3',
  warning: '#805700',
  warningSoft: '#fdf4dc',
  success: '#007052',
  successSoft: '#e1f5ee',
  special: '#99407a',
  specialSoft: '#f9ebf3',

  /** What the pointer is over, and what was chosen, in every view. */
  hover: '#e69f00',
  hoverSoft: '#fdf6e3',
  selection: '#d97c00',
  selectionSoft: '#fdeecb',

  facet: '#56a8e0',
  edge: '#17405f',
  vertex: '#12304a',
  ray: '#0072b2',
  axis: '#7b8696',
  grid: '#e1e5eb',
  objective: '#009e73',
  redundant: '#7b8696',
  conflict: '#d55e00',
  interior: '#b85c98',

  /** The lines of constraints, and their labels. None is the objective's green. */
  line1: '#c2410c',
  line2: '#6d3fc0',
  line3: '#b0297a',
  line4: '#7a6400',
  line5: '#00727f',
  line6: '#2447d6',
};

export type Palette = Readonly<Record<keyof typeof LIGHT, string>>;

const DARK: Palette = {
  canvas: '#0e1218',
  surface: '#151a22',
  surfaceRaised: '#1c232d',
  surfaceSunken: '#202733',
  border: '#28303c',
  borderStrong: '#414c5c',
  text: '#e6eaf0',
  textMuted: '#9ca8b9',
  accent: '#6cbdee',
  accentSoft: '#162f42',
  onAccent: '#0b1620',
  danger: '#ff9d61',
  dangerSoft: '#382114',
  warning: '#efc25b',
  warningSoft: '#322913',
  success: '#4fd1a7',
  successSoft: '#12302a',
  special: '#e5a0cb',
  specialSoft: '#352232',

  hover: '#f5c451',
  hoverSoft: '#29271e',
  selection: '#f0a30f',
  selectionSoft: '#3b301a',

  facet: '#3f9bdc',
  edge: '#bfe0f7',
  vertex: '#e8f4fd',
  ray: '#56b4e9',
  axis: '#748196',
  grid: '#1f2632',
  objective: '#2fc99a',
  redundant: '#8793a6',
  conflict: '#f07a2a',
  interior: '#dd8fc0',

  line1: '#ff9466',
  line2: '#b9a0ff',
  line3: '#f591c8',
  line4: '#d9c25a',
  line5: '#55cfdc',
  line6: '#8aa6ff',
};

export type Theme = 'light' | 'dark';

export const PALETTES: Record<Theme, Palette> = { light: LIGHT, dark: DARK };

export const FONTS = {
  sans: "'Inter Variable', system-ui, sans-serif",
  mono: "'JetBrains Mono Variable', ui-monospace, monospace",
};
