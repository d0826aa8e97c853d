// The tableaux, sums, trees and lists of a step, in LaTeX.
import { count } from '../../../../../engine/formats/words.ts';
import { latexText } from '../../../../../engine/formats/write/latex-text.ts';
import type { TreeView } from '../integer-step.ts';
import type { ArithmeticLine, ColumnSum, Group, TableauLine, TableauView } from '../step.ts';
import { texAmount, texName, texTerm, type Prose } from './notation.ts';

/** Lines of LaTeX that make one box, and about how many characters wide it is. */
export interface Block {
  readonly lines: readonly string[];
  readonly width: number;
}

/** In characters: the space between two columns, and a node of a tree. */
const [GUTTER, NODE_WIDTH] = [2, 13];

const visibleLength = (cell: string) =>
  cell
    .replace(/\\frac\{(\d+)\}\{(\d+)\}/g, (_, a: string, b: string) => (a.length > b.length ? a : b))
    .replace(/\\[a-zA-Z]+|[\\{}_^$, ]/g, '').length;

/** A row is its cells, or a rule. */
function arrayOf(columns: string, rows: readonly (readonly string[] | string)[]): Block {
  const cells = rows.filter((row) => typeof row !== 'string');
  const widths = cells[0].map((_, j) => Math.max(...cells.map((row) => visibleLength(row.at(j) ?? ''))));
  return {
    lines: [
      `$\\begin{array}{${columns}}`,
      ...rows.map((row) => (typeof row === 'string' ? row : `${row.join(' & ')} \\\\`)),
      '\\end{array}$',
    ],
    width: widths.reduce((sum, width) => sum + width + (width > 1 ? GUTTER : 1), 0),
  };
}

const shaded = (cell: string, isMarked = false) => (isMarked ? `\\marked ${cell}` : cell);
const ratioOf = (ratio?: string) => (ratio ? texAmount(ratio) : '');
const termColumns = (terms: number) => '@{\\;}c@{\\;}r'.repeat(terms);

function gridOf({ columns, lines }: TableauView): Block {
  const hasRatios = lines.some(({ ratio }) => ratio);
  const rowOf = ({ name, entries, constant, leaving, ratio }: TableauLine) => [
    shaded(texName(name), leaving),
    ...entries.map(({ size }, j) => {
      const { entering } = columns[j];
      const entry = texAmount(size);
      return shaded(entering && leaving ? `\\pivot{${entry}}` : entry, entering === true || leaving);
    }),
    shaded(texAmount(constant), leaving),
    ...(hasRatios ? [ratioOf(ratio)] : []),
  ];
  const heading = [
    '\\text{basis}',
    ...columns.map(({ name, entering }) => shaded(texName(name), entering)),
    '\\text{rhs}',
    ...(hasRatios ? ['\\text{ratio}'] : []),
  ];
  const ratios = ['\\text{ratio}', ...columns.map(({ ratio }) => ratioOf(ratio))];
  return arrayOf(`l|${'r'.repeat(columns.length)}|r${hasRatios ? '|r' : ''}`, [
    heading,
    ...lines.flatMap((line, i) =>
      line.kind === lines[i - 1]?.kind ? [rowOf(line)] : ['\\hline', rowOf(line)],
    ),
    ...(columns.some(({ ratio }) => ratio) ? ['\\hline', ratios] : []),
  ]);
}

function dictionaryOf({ columns, lines }: TableauView): Block {
  const rows = lines.flatMap(({ kind, name, entries, constant, leaving, ratio }) => {
    const terms = entries.flatMap((entry, j) => {
      const [sign, rest] = texTerm(entry);
      return [sign, leaving && columns[j].entering ? `\\pivot{${rest}}` : rest];
    });
    const row = [
      texName(name),
      '=',
      texAmount(constant),
      ...terms,
      ratio ? `\\text{ratio } ${texAmount(ratio)}` : '',
    ];
    return kind === 'objective' ? ['\\hline', row] : [row];
  });
  const ratios = ['\\text{ratio}', '', '', ...columns.flatMap(({ ratio }) => ['', ratioOf(ratio)])];
  return arrayOf(`r${termColumns(columns.length + 1)}l`, [
    ...rows,
    ...(columns.some(({ ratio }) => ratio) ? [ratios] : []),
  ]);
}

function equationsOf({ columns, lines }: TableauView, prose: Prose): Block {
  const rows = lines.map(({ kind, name, entries, constant }) => [
    `\\text{${prose(name)}}`,
    ...entries.flatMap(texTerm),
    kind === 'constraint' ? '=' : '',
    texAmount(constant),
  ]);
  return arrayOf(`l${termColumns(columns.length + 1)}`, rows);
}

export function tableauBlock(tableau: TableauView, prose: Prose): Block {
  if (tableau.layout === 'equations') return equationsOf(tableau, prose);
  return tableau.layout === 'tableau' ? gridOf(tableau) : dictionaryOf(tableau);
}

export function sumBlock({ lines, total }: ColumnSum): Block {
  const rowOf = ({ name, factor, terms, relation, right }: ArithmeticLine) => [
    `\\text{${latexText(name)}}`,
    factor ? `${texAmount(factor)} \\times{}` : '',
    ...terms.flatMap(texTerm),
    `\\text{${latexText(relation)}}`,
    texAmount(right),
  ];
  return arrayOf(`lr${termColumns(total.terms.length + 1)}`, [...lines.map(rowOf), '\\hline', rowOf(total)]);
}

export const TREE_STYLES = [
  '\\tikzset{',
  '  subproblem/.style={draw, rounded corners=2pt, align=center, font=\\footnotesize, inner sep=3pt, anchor=north},',
  '  branch/.style={pos=0.75, fill=white, font=\\footnotesize, inner sep=1pt},',
  '  open/.style={thick}, branched/.style={}, unbounded/.style={},',
  '  integer/.style={fill=green!6}, incumbent/.style={very thick, fill=green!18},',
  '  pruned/.style={dashed, fill=black!5}, infeasible/.style={dashed, fill=red!8},',
  '}',
];

export function treeBlock({ nodes }: TreeView, prose: Prose): Block {
  const drawn = nodes.flatMap(({ name, parent, branch = '', value, point, state, verdict, x, depth }, id) => {
    const lines = [
      `$${texName(name)}$: ${latexText(verdict)}`,
      ...[value ?? [], point ?? []].flat().map(prose),
    ];
    const box = `\\node[subproblem, ${state}] (n${id}) at (${x},${depth}) {${lines.join('\\\\{}')}};`;
    if (parent === undefined) return [box];
    return [
      box,
      `\\draw (n${parent}.south) -- ++(0,0.07) -| node[branch] {${prose(branch)}} (n${id}.north);`,
    ];
  });
  const places = nodes.map(({ x }) => x);
  return {
    lines: [
      '\\begin{tikzpicture}[x=2.5cm, y=-2.1cm]',
      ...drawn.map((line) => `  ${line}`),
      '\\end{tikzpicture}',
    ],
    width: NODE_WIDTH * (Math.max(...places) - Math.min(...places) + 1),
  };
}

/** A paragraph, of at most so many items. */
export function groupLines({ title, total, items }: Group, most: number, prose: Prose): string[] {
  const shown = items.slice(0, most);
  const texts = shown.map(({ name, text, note, state }) => {
    const remark = note ? ` (${prose(note.rounded ?? note.exact)})` : '';
    const line = `${name ? `${prose(name)}: ` : ''}${prose(text.rounded ?? text.exact)}${remark}`;
    return state === 'dropped' ? `\\textcolor{gray}{${line}}` : `{${line}}`;
  });
  if (total > shown.length) texts.push(`and ${count(total - shown.length)} more`);
  const inLines = shown.some(({ name, note }) => name ?? note);
  return [`\\textbf{${prose(title)}}\\\\`, `${texts.join(inLines ? '\\\\\n' : ';\n')}\\par\\smallskip`];
}
