import { create } from 'zustand';
import { FONTS, PALETTES, type Palette, type Theme } from './palette.ts';

const STORAGE_KEY = 'facetry.theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (systemIsDark.matches ? 'dark' : 'light');

function storedTheme(): Theme | undefined {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    return stored === 'light' || stored === 'dark' ? stored : undefined;
  } catch {
    return undefined;
  }
}

export const useTheme = create<Theme>(() => storedTheme() ?? systemTheme());

export function usePalette(): Palette {
  return PALETTES[useTheme()];
}

/** Choosing the system's own theme goes back to following the system. */
export function chooseTheme(theme: Theme): void {
  useTheme.setState(theme, true);
  try {
    if (theme === systemTheme()) localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // With storage blocked, the choice lasts for this visit.
  }
}

function publishToCss(theme: Theme): void {
  const { style, dataset } = document.documentElement;
  for (const [name, colour] of Object.entries(PALETTES[theme])) {
    style.setProperty(`--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`, colour);
  }
  for (const [name, family] of Object.entries(FONTS)) style.setProperty(`--font-${name}`, family);
  style.colorScheme = theme;
  dataset.theme = theme;
}

export function startTheme(): void {
  publishToCss(useTheme.getState());
  useTheme.subscribe(publishToCss);
  systemIsDark.addEventListener('change', () => useTheme.setState(storedTheme() ?? systemTheme(), true));
}
