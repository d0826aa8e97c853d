// A whole walk-through as one LaTeX document, for pdflatex with amsmath, xcolor and tikz.
import { rowName } from '../../../../../engine/formats/names.ts';
import { count, list } from '../../../../../engine/formats/words.ts';
import { latexText } from '../../../../../engine/formats/write/latex-text.ts';
import { range } from '../../../../../engine/numbers/row-sets.ts';
import { objectiveAsTyped } from '../../../../../engine/formats/as-typed.ts';
import type { Camera } from '../../../../core/camera.ts';
import type { Session } from '../../../../core/worker/session.ts';
import { inputNotation } from '../../../../core/worker/writing.ts';
import { TikzStyles } from '../../../../scene/export/tikz.ts';
import type { Plan, Step } from '../step.ts';
import { typedRow } from '../wording.ts';
import { figureLines } from './figure.ts';
import { proseWith, type Prose } from './notation.ts';
import { groupLines, sumBlock, tableauBlock, TREE_STYLES, treeBlock, type Block } from './tables.ts';

export type Medium = 'handout' | 'slides';

export interface Handout {
  readonly text: string;
  /** What was left out. The document says so too. */
  readonly omissions: readonly string[];
}

export interface HandoutOptions {
  readonly medium: Medium;
  readonly title: string;
  readonly algorithm: Plan['algorithm'];
  readonly camera: Camera;
}

/** Of a longer walk, the first steps and the last. */
export const MAX_STEPS = 60;
const MAX_ROWS = 30;
/** In characters. A table is shrunk to fit: in turn it takes room from the picture, needs the whole page, and cannot be read. */
const WIDTHS = { narrow: 56, beside: 80, legible: 320 };

const METHODS: Record<Plan['algorithm'], string> = {
  conversion: 'The double description method',
  simplex: 'The simplex method',
  'branch-and-bound': 'Branch and bound',
  gomory: 'Gomory’s cutting planes',
  elimination: 'Fourier–Motzkin elimination',
};

const MEDIA = {
  handout: {
    opening: [
      '\\documentclass{article}',
      '\\usepackage[margin=2cm]{geometry}',
      '\\usepackage[table]{xcolor}',
      '\\setlength{\\parindent}{0pt}',
      '% A step is not broken across pages.',
      '\\newenvironment{step}[1]{\\par\\bigskip\\begin{minipage}{\\linewidth}\\subsection*{#1}}{\\end{minipage}\\par}',
    ],
    environment: 'step',
    room: { width: 195, height: 165 },
    height: '0.6\\textheight',
    items: 16,
  },
  slides: {
    opening: [
      '\\documentclass[aspectratio=169, 10pt, t, xcolor=table]{beamer}',
      '\\setbeamertemplate{navigation symbols}{}',
      '\\setbeamertemplate{footline}{\\hfill\\insertframenumber\\hspace*{3mm}\\vspace{2mm}}',
      '\\setbeamersize{text margin left=7mm, text margin right=7mm}',
      '\\usefonttheme[onlymath]{serif}',
    ],
    environment: 'frame',
    room: { width: 165, height: 132 },
    height: '0.64\\textheight',
    items: 8,
  },
};

const MACROS = String.raw`\usepackage{amsmath, graphicx, tikz}
\renewcommand{\arraystretch}{1.3}
% The entering column and the leaving row, and where they meet.
\newcommand{\marked}{\cellcolor{blue!8}}
\newcommand{\pivot}[1]{{\setlength{\fboxsep}{1.5pt}\fbox{$#1$}}}
% \fit{height}{box} shrinks a box to the width of the line and that height, and hangs it from its top.
\newsavebox{\fitted}
\newcommand{\fit}[2]{\sbox{\fitted}{#2\unskip}%
  \ifdim\wd\fitted>\linewidth\sbox{\fitted}{\resizebox{\linewidth}{!}{\usebox{\fitted}}}\fi
  \ifdim\dimexpr\ht\fitted+\dp\fitted\relax>#1\sbox{\fitted}{\resizebox*{!}{#1}{\usebox{\fitted}}}\fi
  \raisebox{\dimexpr1ex-\height\relax}{\usebox{\fitted}}}`;

const TOO_WIDE = 'A table is left out, as it is too wide to read on a page.';
const TOO_FULL = 'A picture is left out, as it has too many pieces.';

const fitted = (height: string, lines: readonly string[]) => [`\\fit{${height}}{%`, ...lines, '}'];
const minipage = (share: number, lines: readonly string[]) => [
  `\\begin{minipage}[t]{${share}\\linewidth}\\raggedright`,
  ...lines,
  '\\end{minipage}%',
];

function problemLines(session: Session, prose: Prose): string[] {
  const { document, input } = session;
  const { objective, rows } = input;
  const { variables, integers } = document;
  const goal = objective && objectiveAsTyped(document, objective, session.cached(inputNotation));
  const lines = [
    ...(goal ? [['', goal.replace(/(?<= )-/g, '−')]] : []),
    ...range(Math.min(rows.length, MAX_ROWS)).map((row) => [
      rowName(document, row) ?? `(${row + 1})`,
      typedRow(session, row),
    ]),
    ...(rows.length > MAX_ROWS ? [['', `and ${count(rows.length - MAX_ROWS, 'more row')}`]] : []),
    ...(integers.length > 0 ? [['', `${list(integers.map((j) => variables[j]))} integer`]] : []),
  ];
  const cells = lines.map(([name, text]) => `{${latexText(name)}} & ${prose(text)} \\\\`);
  return ['\\begin{tabular}{@{}r@{\\quad}p{0.8\\linewidth}}', ...cells, '\\end{tabular}'];
}

class Writer {
  readonly styles = new TikzStyles();
  readonly omissions = new Set<string>();
  readonly #session: Session;
  readonly #options: HandoutOptions;

  constructor(session: Session, options: HandoutOptions) {
    this.#session = session;
    this.#options = options;
  }

  section(title: string, lines: readonly string[]): string[] {
    const { environment } = MEDIA[this.#options.medium];
    return ['', `\\begin{${environment}}{${title}}`, '\\par', ...lines, `\\end{${environment}}`];
  }

  omit(reason: string): string {
    this.omissions.add(reason);
    return `\\emph{${latexText(reason)}}\\par`;
  }

  step(step: Step): string[] {
    const { medium, camera } = this.#options;
    const { room, height, items } = MEDIA[medium];
    const { tableau, tree, sum, groups, callout } = step;
    const prose = proseWith([
      ...this.#session.document.variables,
      ...(tableau ? [...tableau.columns, ...tableau.lines] : []).map(({ name }) => name.replace(/^−/, '')),
      ...(tree ? ['z', ...tree.nodes.map(({ name }) => name)] : []),
    ]);
    const blocks = [
      tableau && tableauBlock(tableau, prose),
      tree && treeBlock(tree, prose),
      sum && sumBlock(sum),
    ].filter((block) => block !== undefined);
    const isWide = blocks.some(({ width }) => width > WIDTHS.narrow);
    const boxed = ({ lines, width }: Block) =>
      width > WIDTHS.legible ? [this.omit(TOO_WIDE)] : [...fitted(height, lines), '\\par\\medskip'];
    const notes = [tableau?.notes, tree?.standing, tree?.legend, sum?.conclusion].flatMap(
      (note) => note ?? [],
    );
    const words = [
      '\\footnotesize',
      ...notes.map((note) => `${prose(note)}\\par\\smallskip`),
      ...groups.flatMap((group) => groupLines(group, items, prose)),
    ];
    const figure = figureLines(step.picture, { camera, room, styles: this.styles, prose }) ?? [
      this.omit(TOO_FULL),
    ];
    const tables = blocks.flatMap(boxed);
    const isAbove = medium === 'handout' && blocks.some(({ width }) => width > WIDTHS.beside);
    const share = isWide && !isAbove ? 0.68 : 0.57;
    const column = [...(isAbove ? [] : tables), ...words];
    const title = `${step.index + 1}. ${prose(step.title)}${callout ? ` (${prose(callout.text)})` : ''}`;
    return this.section(title, [
      `${medium === 'slides' ? '\\small ' : ''}${prose(step.sentence)}\\par\\medskip`,
      ...(isAbove ? tables : []),
      ...minipage(share, fitted(height, minipage(1, column))),
      '\\hfill',
      ...minipage(Number((0.98 - share).toFixed(2)), figure),
    ]);
  }
}

/** @param first the step at 0, which knows how many there are */
export function writeHandout(
  session: Session,
  first: Step,
  stepAt: (index: number) => Step,
  options: HandoutOptions,
): Handout {
  const { medium, title, algorithm } = options;
  const writer = new Writer(session, options);
  const total = first.count;
  const opening = total > MAX_STEPS ? MAX_STEPS - 1 : total;
  const steps = range(opening).flatMap((index) => {
    session.options.onProgress?.({ task: 'Writing', done: index, total: opening });
    return writer.step(stepAt(index));
  });
  if (total > opening) {
    const reason = `Steps ${MAX_STEPS} to ${count(total - 1)} are left out: a document holds at most ${MAX_STEPS} of a walk’s steps.`;
    steps.push(...writer.section('\\dots', [writer.omit(reason)]), ...writer.step(stepAt(total - 1)));
  }
  const problem = problemLines(session, proseWith(session.document.variables));
  const [name, method] = [title, METHODS[algorithm]].map(latexText);
  const lines = [
    ...MEDIA[medium].opening,
    MACROS,
    ...writer.styles.definitions,
    ...(first.tree ? TREE_STYLES : []),
    '\\begin{document}',
    ...(medium === 'handout' ? [`\\section*{${name}}`] : []),
    ...writer.section(
      medium === 'handout' ? method : `${name}: ${method}`,
      fitted('0.75\\textheight', problem),
    ),
    ...steps,
    '',
    '\\end{document}\n',
  ];
  return { text: lines.join('\n'), omissions: [...writer.omissions] };
}
