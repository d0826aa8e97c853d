import type { InputFormat } from '../../../../engine/formats/document.ts';
import type { monaco } from './monaco.ts';

type Rule = monaco.languages.IMonarchLanguageRule;

const comment = (pattern: RegExp): Rule => [pattern, 'comment'];
const keyword = (pattern: RegExp): Rule => [pattern, 'keyword'];
const BLOCK_COMMENT: Rule = [/\/\*/u, 'comment', '@block'];
const LP_SECTIONS =
  'st end bounds bound free inf infinity general generals gen integer integers int binary binaries bin';
const CODE_WORDS = 'import from as new none inf true false';

/** A grammar only colours, and the engine's parser has the last word. Formats differ most in what starts a comment. */
function grammar(keywords: string, ...own: Rule[]): monaco.languages.IMonarchLanguage {
  return {
    ignoreCase: true,
    unicode: true,
    keywords: keywords.split(/\s+/),
    tokenizer: {
      root: [
        ...own,
        keyword(/[HV]-representation|subject to|such that|s\.t\./u),
        [/\\?(?:max|min)(?:imi[sz]e)?\b/u, 'objective'],
        [/[\p{L}_][\p{L}\p{N}_]*/u, { cases: { '@keywords': 'keyword', '@default': 'variable' } }],
        [/(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?:\/\d+)?/u, 'number'],
        [/[<>=≤≥⩽⩾≦≧∈]+/u, 'relation'],
        [/[()[\]{},;&]/u, 'delimiter'],
      ],
      block: [[/\*\/|%\}/u, 'comment', '@pop'], comment(/[^*%]+|./u)],
    },
  };
}

export const GRAMMARS = {
  algebra: grammar(
    'variables point ray line free integer binary and let in from to step',
    [/[\d.]+(?:%|\/\/\d+)/u, 'number'],
    BLOCK_COMMENT,
    comment(/^\s*(?:\*(?!\*)|!).*|(?:#|%|\/\/).*/u),
    [/\\(?:[lg]e(?:q|qslant)?|in)(?![a-z])/u, 'relation'],
    [/\\(?:begin|end)\{[a-z*]+\}|\\(?!max|min)(?:[a-z]+|.)|\$/u, 'delimiter'],
  ),
  geometry: grammar(
    `begin end linearity equality partial_enum hull nonnegative integer rational real project eliminate dim valid conv_section
    cone_section inequalities_section amb_space cone polytope vertices subspace inequalities inhom_inequalities equations
    inhom_equations constraints symbolic signs grading names maps rays off`,
    [/^\s*\*{5}(?=\s+\d)/u, 'number'],
    BLOCK_COMMENT,
    comment(/^\s*\*.*|(?:#|%|!|\/\/|\s\*\s).*/u),
  ),
  table: grammar('point ray line', comment(/^\s*(?:[#%*]|\/\/)(?!.*[,;\t|]\s*-?\d).*/u)),
  lp: grammar(LP_SECTIONS, comment(/\\.*|^\s*!.*/u)),
  'lp-solve': grammar(LP_SECTIONS, BLOCK_COMMENT, comment(/\/\/.*/u)),
  mps: grammar(
    '',
    comment(/^\*.*/u),
    keyword(/^[a-z]+|^ +(?:[nlge]|up|lo|fx|fr|mi|pl|bv|li|ui)(?= )|'\w+'/u),
  ),
  code: grammar(`${CODE_WORDS} points inequalities equations vertices facets`, comment(/#.*/u)),
  matlab: grammar(CODE_WORDS, [/^\s*%\{/u, 'comment', '@block'], comment(/[%#].*/u)),
};

export type Language = keyof typeof GRAMMARS;
export const LANGUAGES = Object.keys(GRAMMARS);

const LANGUAGE_OF: Record<InputFormat, Language> = {
  algebra: 'algebra',
  generators: 'algebra',
  polyhedra: 'geometry',
  porta: 'geometry',
  normaliz: 'geometry',
  panda: 'geometry',
  off: 'geometry',
  table: 'table',
  lp: 'lp',
  'lp-solve': 'lp-solve',
  mps: 'mps',
  json: 'code',
  matrix: 'code',
  sage: 'code',
  polymake: 'code',
};

export function languageOf(format: InputFormat, dialect?: string): Language {
  return dialect === 'MATLAB' ? 'matlab' : LANGUAGE_OF[format];
}
