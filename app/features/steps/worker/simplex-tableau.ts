import { listRows, rowLabel } from '../../../../engine/formats/names.ts';
import { count, list } from '../../../../engine/formats/words.ts';
import { widthOf, type Pivot } from '../../../../engine/lp/walk/full-tableau.ts';
import {
  dualRatios,
  nextMove,
  primalRatios,
  type Position,
  type WithM,
} from '../../../../engine/lp/walk/rules.ts';
import { negate, ZERO, type Rational } from '../../../../engine/numbers/rational.ts';
import { range, toRowSet } from '../../../../engine/numbers/row-sets.ts';
import { showsDecimals } from '../../../core/worker/writing.ts';
import { amountText, basicName, focusOf, goalName, isOpen, type Context } from './simplex-context.ts';
import { choiceMaker } from './simplex-quiz.ts';
import type { TableauLine, TableauView, Term } from './step.ts';
import { numberText, relate, termOf } from './wording.ts';

const MAX_LINES = 30;
const MAX_COLUMNS = 40;

const opposite = ({ m, plain }: WithM): WithM => ({ m: negate(m), plain: negate(plain) });
const bare = (size: string): Term => ({ sign: '', size, name: '' });

/** The goal's rate in a column, or with no column its value. */
function costOf({ tableau: { sense, objective, auxiliary }, goal }: Position, column?: number): WithM {
  const read = (line = objective) => (column === undefined ? line.value : line.rates[column]);
  if (goal !== 'big-m') return { m: ZERO, plain: read(goal === 'auxiliary' ? auxiliary : objective) };
  return { m: sense === 'maximize' ? negate(read(auxiliary)) : read(auxiliary), plain: read(objective) };
}

function costTerm(context: Context, cost: WithM, name: string): Term {
  if (cost.m.num === 0n) return termOf(context.session, cost.plain, name);
  const size = amountText(context, cost.m.num < 0n ? opposite(cost) : cost);
  return { sign: cost.m.num < 0n ? '−' : '+', size: cost.plain.num === 0n ? size : `(${size})`, name };
}

/** The first so many, and those that the step cannot do without. */
function shownOf(all: readonly number[], most: number, needed: readonly (number | undefined)[]): number[] {
  return toRowSet([...all.slice(0, most), ...all.filter((item) => needed.includes(item))]);
}

function omissions(lines: number, columns: number): string[] {
  const parts = [lines > 0 && count(lines, 'more line'), columns > 0 && count(columns, 'more column')];
  const omitted = parts.filter((part) => part !== false);
  return omitted.length > 0 ? [`Not shown: ${list(omitted)}.`] : [];
}

/** A sum begins with no plus, and an empty one is 0. */
function asSum(terms: readonly Term[]): Term[] {
  const first = terms.findIndex(({ sign }) => sign !== '');
  if (first < 0) return terms.with(0, bare('0'));
  return terms.with(first, { ...terms[first], sign: terms[first].sign === '+' ? '' : '−' });
}

function substitutions({ session, form, names }: Context): string[] {
  const { document, input } = session;
  const changes = form.columns.flatMap((column, j) => {
    if (column.kind !== 'variable') return [];
    const [name, own] = [document.variables[column.variable], names.columns[j]];
    if (column.bound === undefined)
      return column.sign > 0
        ? [`${relate(name, '=', `${own} − ${names.columns[j + 1]}`)}, as it is free`]
        : [];
    const isImplied = input.rows[column.bound][0].num !== 0n;
    const sign = relate(name, column.sign > 0 ? '≥' : '≤', '0');
    const reason = isImplied ? `${sign} by ${rowLabel(document, column.bound)}` : sign;
    if (column.sign < 0) return [`${relate(name, '=', `−${own}`)}, as ${reason}`];
    return isImplied ? [reason] : [];
  });
  const negated = toRowSet(form.sources.filter((source) => source.negated).map(({ row }) => row));
  const doubled = form.sources
    .filter(({ row }, line) => form.sources[line + 1]?.row === row)
    .map(({ row }) => row);
  const turned = negated.filter((row) => !doubled.includes(row));
  const more = changes.length > MAX_LINES ? '; and so on' : '';
  return [
    `Every variable is at least 0${changes.length > 0 ? `: ${changes.slice(0, MAX_LINES).join('; ')}${more}` : ''}.`,
    turned.length > 0 && `Multiplied by −1: ${listRows(document, turned)}.`,
    doubled.length > 0 && `Written as two inequalities: ${listRows(document, doubled)}.`,
    document.integers.length > 0 && 'This is the linear relaxation: no variable has to be whole.',
  ].filter((note) => note !== false);
}

/** The program as equations. */
export function writeStandardForm(context: Context): TableauView {
  const { session, form, names, stage } = context;
  const { tableau, sources } = form;
  const columns = range(Math.min(form.columns.length, MAX_COLUMNS));
  const position: Position = { ...stage, tableau, goal: stage.goal === 'big-m' ? 'big-m' : 'objective' };
  const { sign, size } = termOf(session, tableau.objective.value, '');
  const objective: TableauLine = {
    kind: 'objective',
    name: `${tableau.sense.slice(0, 3)} ${names.objective} =`,
    entries: asSum(columns.map((j) => costTerm(context, costOf(position, j), names.columns[j]))),
    constant: sign && `${sign}\u00a0${size || '1'}`,
  };
  const lines = tableau.lines.slice(0, MAX_LINES).map(({ entries, value }, line): TableauLine => ({
    kind: 'constraint',
    name: rowLabel(session.document, sources[line].row),
    entries: asSum(columns.map((j) => termOf(session, entries[j], names.columns[j]))),
    constant: numberText(session, value),
  }));
  return {
    layout: 'equations',
    columns: columns.map((j) => ({ name: names.columns[j] })),
    lines: [objective, ...lines],
    notes: [
      ...substitutions(context),
      ...omissions(tableau.lines.length - lines.length, form.columns.length - columns.length),
    ],
  };
}

/** The Gauss-Jordan step, line by line. Each is named for its basic variable. */
function rowOperations(
  context: Context,
  { line, column }: Pivot,
  shown: readonly TableauLine[],
  place: number,
) {
  const { session, names, stage } = context;
  const enters = names.columns[column];
  const element = numberText(session, stage.tableau.lines[line].entries[column]);
  const bracketed = (text: string) => (/^−|[/\u00a0]/.test(text) ? `(${text})` : text);
  const others = shown.flatMap(({ name, entries, leaving }) => {
    const { size } = entries[place];
    if (leaving || size === '0') return [];
    const isNegative = /^−[^\u00a0]*$/.test(size);
    const factor = bracketed(isNegative ? size.slice(1) : size);
    return [`new row ${name} = row ${name} ${isNegative ? '+' : '−'} ${factor} × new row ${enters}`];
  });
  return [`new row ${enters} = row ${basicName(context, line)} ÷ ${bracketed(element)}`, ...others];
}

function howToRead(context: Context): string {
  const { session, plan, stage } = context;
  const z = goalName(context);
  const isMaximum = stage.goal !== 'auxiliary' && stage.tableau.sense === 'maximize';
  const isTurned = plan.layout === 'tableau' && plan.objectiveRow === 'z-c';
  const improving = isMaximum === isTurned ? 'negative' : 'positive';
  return [
    plan.layout === 'tableau'
      ? `Each row is an equation, named for its basic variable, whose value is on the right. The other variables are 0. The objective’s row holds ${isTurned ? `zⱼ − cⱼ, and the value of ${z}` : `the reduced costs cⱼ − zⱼ, and the value of −${z}`}.`
      : 'Each line gives a basic variable in terms of the nonbasic ones, which are 0.',
    `As ${z} is ${isMaximum ? 'maximized' : 'minimized'}, a ${improving} coefficient in its row improves it.`,
    stage.side === 'primal' && 'A ratio says how far its row lets the entering variable go.',
    stage.side === 'dual' &&
      `A ratio says what it costs in ${z} to raise the leaving variable by 1 through that column.`,
    showsDecimals(session) && 'A number with no short decimal stays a fraction, so that every row is exact.',
  ]
    .filter((sentence) => sentence !== false)
    .join(' ');
}

/** The stage as a tableau or a dictionary. */
export function writeTableau(context: Context): TableauView {
  const { session, plan, form, names, stage } = context;
  const { tableau, side, move } = stage;
  const isTableau = plan.layout === 'tableau';
  const focus = focusOf(context);
  // A student must be able to reach a right pivot in a tableau that is too large to show whole.
  const next = isOpen(stage) ? nextMove(stage, 'dantzig') : undefined;
  const needed = next && !('status' in next) ? next : focus;
  const basic = new Set(tableau.lines.map((line) => line.basic));
  const hasCost = (j: number) => Object.values(costOf(stage, j)).some(({ num }: Rational) => num !== 0n);
  const all = range(widthOf(tableau)).filter((j) => isTableau || !basic.has(j) || hasCost(j));
  const columns = shownOf(all, MAX_COLUMNS, [needed.column]);
  const shown = shownOf(range(tableau.lines.length), MAX_LINES, [needed.line]);

  const { column, line } = focus;
  const tested = focus.ratios && column !== undefined && line !== undefined;
  const lineRatios = tested && side === 'primal' ? primalRatios(tableau, column) : [];
  const columnRatios = tested && side === 'dual' ? dualRatios(stage, line) : [];
  const ratioText = (ratio?: Rational) => ratio && numberText(session, ratio);
  const choiceAt = choiceMaker(context);

  const constraints = shown.map((i): TableauLine => {
    const { entries, value, basic: own } = tableau.lines[i];
    const entryAt = (j: number) => {
      const term = isTableau
        ? bare(numberText(session, entries[j]))
        : termOf(session, j === own ? ZERO : negate(entries[j]), names.columns[j]);
      return choiceAt && (term.size || term.name)
        ? { ...term, choice: choiceAt({ line: i, column: j }) }
        : term;
    };
    const isWrong = value.num < 0n || (value.num > 0n && form.columns[own].kind === 'artificial');
    return {
      kind: 'constraint',
      name: names.columns[own],
      entries: columns.map(entryAt),
      constant: numberText(session, value),
      leaving: i === line,
      violated: isWrong && (!isOpen(stage) || context.hints > 0),
      ratio: ratioText(lineRatios[i]),
    };
  });

  // z - (rates . x) = value has the rates turned, and -z + rates . x = -value the value.
  const onTop = isTableau && plan.objectiveRow === 'z-c';
  const isNegated = isTableau && !onTop;
  const objective: TableauLine = {
    kind: 'objective',
    name: `${isNegated ? '−' : ''}${goalName(context)}`,
    entries: columns.map((j) => {
      const cost = costOf(stage, j);
      return isTableau
        ? bare(amountText(context, onTop ? opposite(cost) : cost))
        : costTerm(context, cost, names.columns[j]);
    }),
    constant: amountText(context, isNegated ? opposite(costOf(stage)) : costOf(stage)),
  };
  const lines = onTop ? [objective, ...constraints] : [...constraints, objective];
  return {
    layout: plan.layout,
    columns: columns.map((j) => ({
      name: names.columns[j],
      entering: j === column,
      ratio: ratioText(columnRatios[j]),
    })),
    lines,
    notes: omissions(tableau.lines.length - shown.length, all.length - columns.length),
    reading: howToRead(context),
    operations:
      isTableau && 'pivot' in move
        ? rowOperations(context, move.pivot, lines, columns.indexOf(move.pivot.column))
        : undefined,
  };
}

/** In rem, at ordinary type: a character, one in a subscript, and a column of short numbers or of terms in M. */
const WIDTHS = { character: 0.5, subscript: 0.36, padding: 0.6, numbers: 2.1, withM: 4, frame: 8 };

/** About how many rem the tableaux of a walk need. It is one number for them all, so that their pane keeps still. */
export function wantedWidth({ names, stage }: Context): number {
  const widths = names.columns.slice(0, MAX_COLUMNS).map((name) => {
    const stem = name.replace(/\[.*/, '').length;
    const subscript = Math.max(0, name.length - stem - 2);
    const heading = WIDTHS.padding + WIDTHS.character * stem + WIDTHS.subscript * subscript;
    return Math.max(heading, stage.goal === 'big-m' ? WIDTHS.withM : WIDTHS.numbers);
  });
  return Math.ceil(widths.reduce((sum, width) => sum + width, WIDTHS.frame + Math.max(...widths)));
}
