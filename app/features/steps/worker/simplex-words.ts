import { rowLabel } from '../../../../engine/formats/names.ts';
import { capitalize, count, list } from '../../../../engine/formats/words.ts';
import { pointOf } from '../../../../engine/lp/walk/ending.ts';
import type { Pivot } from '../../../../engine/lp/walk/full-tableau.ts';
import {
  dualRatios,
  gainOf,
  improvingColumns,
  isDegenerate,
  leastRatios,
  negativeLines,
  primalRatios,
} from '../../../../engine/lp/walk/rules.ts';
import type { Move } from '../../../../engine/lp/walk/simplex.ts';
import { ZERO } from '../../../../engine/numbers/rational.ts';
import { amountText, basicName, goalName, listColumns, type Context } from './simplex-context.ts';
import type { SimplexRule, Telling } from './step.ts';
import { numberText, placeText, relate } from './wording.ts';

const DEGENERATE = { tone: 'warning', text: 'Degenerate pivot' } as const;
const PHASES = { 1: 'phase one', 2: 'phase two' };

export const placeOf = ({ session, form, stage }: Context) =>
  placeText(session, pointOf(form, stage.tableau));

export const inPhase = ({ stage: { phase } }: Context, title: string) =>
  phase ? `${title}, ${PHASES[phase]}` : title;

const tie = (context: Context, others: readonly number[]) =>
  others.length > 0 ? ` (in a tie with ${listColumns(context, others)})` : '';

function primalReason(context: Context, { line, column }: Pivot, rule: SimplexRule): string {
  const { session, names, stage } = context;
  const { tableau } = stage;
  const [enters, leaves, z] = [names.columns[column], basicName(context, line), goalName(context)];
  const rate = amountText(context, gainOf(stage, column));
  const reasons = {
    dantzig: `has the best rate, ${rate}`,
    bland: `is the first to improve ${gainOf(stage, column).m.num > 0n ? `the term in ${names.bigM}` : z}`,
    student: `improves ${z} at the rate ${rate}`,
  };
  const opening = `${enters} ${improvingColumns(stage).length === 1 ? `alone improves ${z}` : reasons[rule]}, and enters`;
  const ratios = primalRatios(tableau, column);
  const tied = tie(
    context,
    leastRatios(ratios).flatMap((i) => (i === line ? [] : [tableau.lines[i].basic])),
  );
  return tableau.lines[line].value.num === 0n
    ? `${opening}; but ${leaves} is 0 already${tied} and leaves at once, so the basis changes and the point does not.`
    : `${opening}; ${leaves} has the least ratio${tied}, so it falls to 0 first, at ${relate(enters, '=', numberText(session, ratios[line] ?? ZERO))}, and leaves.`;
}

function dualReason(context: Context, { line, column }: Pivot, rule: SimplexRule): string {
  const { session, names, stage } = context;
  const value = relate(basicName(context, line), '=', numberText(session, stage.tableau.lines[line].value));
  const reasons = {
    dantzig: 'is the most negative',
    bland: 'is the first that is negative',
    student: 'is negative',
  };
  const reason = negativeLines(stage.tableau).length === 1 ? 'alone is negative' : reasons[rule];
  const ratios = dualRatios(stage, line);
  const tied = tie(
    context,
    leastRatios(ratios).filter((j) => j !== column),
  );
  const ratio = numberText(session, ratios[column] ?? ZERO);
  return `${value} ${reason}, and leaves; of those that raise it, ${names.columns[column]} has the least ratio, ${ratio}${tied}, and enters, so that still no variable improves ${goalName(context)}.`;
}

function crissCrossReason(context: Context, { line, column }: Pivot): string {
  const { session, names, stage } = context;
  const [enters, leaves] = [names.columns[column], basicName(context, line)];
  const { entries, value } = stage.tableau.lines[line];
  return entries[column].num > 0n
    ? `the first fault is that ${enters} improves ${names.objective}: it enters, and ${leaves}, the first that it lowers, leaves with no ratio test.`
    : `the first fault is ${relate(leaves, '=', numberText(session, value))}: it leaves, and ${enters}, the first that raises it, enters.`;
}

/** The end of a sentence. It may begin with a name, so it is never capitalized. */
export function pivotReason(context: Context, pivot: Pivot, rule: SimplexRule): string {
  const { side } = context.stage;
  if (side === 'criss-cross') return crissCrossReason(context, pivot);
  return (side === 'primal' ? primalReason : dualReason)(context, pivot, rule);
}

export function tellStandardForm(context: Context): Telling {
  const { form, names, stage } = context;
  const amount = (kind: string) => form.columns.filter((column) => column.kind === kind).length;
  const added = ['slack', 'surplus'].flatMap((kind) =>
    amount(kind) > 0 ? [count(amount(kind), `${kind} variable`)] : [],
  );
  const opening =
    added.length > 0 ? `With ${list(added)}, every row is an equation.` : 'No row needs a slack variable.';
  const at = placeOf(context);
  const negative = negativeLines(form.tableau).map((line) => form.tableau.lines[line].basic);
  const fate =
    stage.goal === 'big-m' ? `at a penalty of ${names.bigM} a unit` : 'for phase one to bring to 0';
  const start =
    amount('artificial') > 0
      ? `Where no slack can start the basis, an artificial variable does, ${fate}.`
      : negative.length > 0
        ? `The first basis is at ${at}, outside the region: ${listColumns(context, negative)} ${negative.length === 1 ? 'is' : 'are'} negative.`
        : `The first basis is at ${at}, which is feasible, so no phase one is needed.`;
  return { title: 'Standard form', sentence: `${opening} ${start}` };
}

function tellPricing(context: Context): Telling {
  const { form, names, stage } = context;
  const { lines, objective } = stage.tableau;
  const isArtificial = (column: number) => form.columns[column].kind === 'artificial';
  const basic = lines.map((line) => line.basic);
  const costly = basic.filter((j) => (stage.phase === 2 ? objective.rates[j].num !== 0n : isArtificial(j)));
  const [they, are] = costly.length === 1 ? ['it', 'is'] : ['they', 'are'];
  const task = `${listColumns(context, costly)} ${are} basic, ${they} must first be eliminated from the row of ${goalName(context)}`;
  if (stage.phase === 2)
    return { title: 'Phase two', sentence: `The real objective comes back. Since ${task}.` };
  if (stage.goal === 'big-m')
    return {
      title: 'Big M',
      sentence: `${names.bigM} stands for a number larger than any other here. Since ${task}.`,
    };
  return {
    title: 'Phase one',
    sentence: `Minimize ${names.auxiliary}, the sum of the artificial variables, which is 0 only at a feasible point. Since ${task}.`,
  };
}

/** Any move but the last. */
export function tellMove(context: Context, move: Exclude<Move, { kind: 'end' }>): Telling {
  const { session, plan, form, names, stage } = context;
  const title = inPhase(context, `Pivot ${count(stage.pivots + 1)}`);
  const at = placeOf(context);
  switch (move.kind) {
    case 'price-out':
      return tellPricing(context);
    case 'pivot': {
      const isFirstOfDualPhase = stage.side === 'dual' && stage.phase === 1 && stage.pivots === 0;
      const preface = isFirstOfDualPhase
        ? `Minimizing ${names.auxiliary} instead makes the start dual feasible. `
        : '';
      return {
        title,
        sentence: `${preface}At ${at}, ${pivotReason(context, move.pivot, plan.rule)}`,
        callout: isDegenerate(stage, move.pivot) ? DEGENERATE : undefined,
      };
    }
    case 'drive-out':
      return {
        title,
        sentence: `${relate(names.auxiliary, '=', '0')}, but the artificial ${basicName(context, move.pivot.line)} is still basic, at 0. Any real variable in its row can drive it out without moving the point: ${names.columns[move.pivot.column]} enters.`,
        callout: DEGENERATE,
      };
    case 'drop-line': {
      const column = form.columns[stage.tableau.lines[move.line].basic];
      const row = column.kind === 'variable' ? 'its equation' : rowLabel(session.document, column.row);
      return {
        title: inPhase(context, 'A redundant row'),
        sentence: `The artificial ${basicName(context, move.line)} is basic at 0, and its row has no real variable to drive it out. So ${row} follows from the other equations, and is dropped.`,
      };
    }
    case 'feasible':
      return {
        title: 'End of phase one',
        sentence:
          stage.side === 'dual'
            ? `No basic variable is negative, so ${at} is feasible, and the primal method can start there.`
            : `${relate(names.auxiliary, '=', '0')} and no artificial variable is basic, so ${at} is feasible. Their columns and the row of ${names.auxiliary} are dropped.`,
        callout: { tone: 'success', text: 'Feasible' },
      };
    case 'ray':
      return {
        title: 'An improving ray',
        sentence: `${names.columns[move.column]} improves ${names.objective} and lowers no basic variable. ${capitalize(at)} is not feasible, so the objective is set aside: the program is unbounded if it has any point at all.`,
      };
  }
}
