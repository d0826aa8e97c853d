import { PALETTES, type Theme } from '../../../ui/theme/palette.ts';
import { GRAMMARS } from './grammars.ts';
import { monaco } from './monaco.ts';

function themeOf(theme: Theme): monaco.editor.IStandaloneThemeData {
  const palette = PALETTES[theme];
  return {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: [
      { token: '', foreground: palette.text, background: palette.surface },
      { token: 'comment', foreground: palette.textMuted },
      { token: 'delimiter', foreground: palette.textMuted },
      { token: 'keyword', foreground: palette.special },
      { token: 'relation', foreground: palette.special },
      { token: 'objective', foreground: palette.success, fontStyle: 'bold' },
      { token: 'variable', foreground: palette.accent },
    ],
    colors: {
      focusBorder: palette.accent,
      'editor.background': palette.surface,
      'editor.foreground': palette.text,
      'editor.selectionBackground': `${palette.facet}55`,
      'editor.inactiveSelectionBackground': `${palette.facet}30`,
      'editorCursor.foreground': palette.accent,
      'editorLineNumber.foreground': palette.textMuted,
      'editorLineNumber.activeForeground': palette.text,
      'editorError.foreground': palette.danger,
      'editorWarning.foreground': palette.warning,
      'editorInfo.foreground': palette.accent,
      'editorLightBulb.foreground': palette.warning,
      'editorWidget.background': palette.surfaceRaised,
      'editorWidget.border': palette.borderStrong,
      'editorWidget.foreground': palette.text,
      'editor.hoverHighlightBackground': '#00000000',
      'scrollbar.shadow': '#00000000',
      'textLink.foreground': palette.accent,
    },
  };
}

export function registerLanguage(): void {
  for (const [id, grammar] of Object.entries(GRAMMARS)) {
    monaco.languages.register({ id });
    monaco.languages.setMonarchTokensProvider(id, grammar);
  }
  for (const theme of ['light', 'dark'] as const) monaco.editor.defineTheme(theme, themeOf(theme));
}
