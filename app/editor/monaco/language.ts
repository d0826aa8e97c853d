import { PALETTES, type Theme } from '../../theme/palette.ts';
import { monaco } from './monaco.ts';

export const LANGUAGE = 'polyhedron';

const KEYWORDS = `begin end linearity equality partial_enum hull nonnegative integer rational real
  project eliminate variables point ray line free dim valid conv_section cone_section inequalities_section`;

/** One grammar serves every input format: it only colours, and the engine's parser has the last word. */
const GRAMMAR: monaco.languages.IMonarchLanguage = {
  ignoreCase: true,
  unicode: true,
  keywords: KEYWORDS.split(/\s+/),
  tokenizer: {
    root: [
      [/^\s*\*{5}(?=\s+\d)/u, 'number'],
      [/^\s*\*.*/u, 'comment'],
      [/(?:#|%|\/\/).*/u, 'comment'],
      [/[HV]-representation|subject to|such that|s\.t\./u, 'keyword'],
      [/(?:max|min)(?:imi[sz]e)?\b/u, 'objective'],
      [/[\p{L}_][\p{L}\p{N}_]*/u, { cases: { '@keywords': 'keyword', '@default': 'variable' } }],
      [/(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?:\/\d+)?/u, 'number'],
      [/[<>=≤≥⩽⩾≦≧]+/u, 'relation'],
      [/[()[\]{},;]/u, 'delimiter'],
    ],
  },
};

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
  monaco.languages.register({ id: LANGUAGE });
  monaco.languages.setMonarchTokensProvider(LANGUAGE, GRAMMAR);
  for (const theme of ['light', 'dark'] as const) monaco.editor.defineTheme(theme, themeOf(theme));
}
