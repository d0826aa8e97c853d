import { wholeMultipliers } from '../../../../engine/analyze/whole-multipliers.ts';
import { listRows } from '../../../../engine/formats/names.ts';
import { count } from '../../../../engine/formats/words.ts';
import type { Ending } from '../../../../engine/lp/walk/simplex.ts';
import { negativeLines } from '../../../../engine/lp/walk/rules.ts';
import { strictRows } from '../../../../engine/model/strict-rows.ts';
import { ZERO } from '../../../../engine/numbers/rational.ts';
import { supportOf } from '../../../../engine/numbers/vectors.ts';
import { inputRowNames } from '../../../core/worker/writing.ts';
import { basicName, listColumns, type Context } from './simplex-context.ts';
import { inPhase, placeOf } from './simplex-words.ts';
import type { Remedy, Telling } from './step.ts';
import { directionText, numberText, placeText, relate, valueText } from './wording.ts';

type EndingOf<S extends Ending['status']> = Extract<Ending, { status: S }>;

const CYCLING = { tone: 'danger', text: 'Cycling' } as const;

function uniqueness(context: Context, { alternative, costless }: EndingOf<'optimal'>): string {
  const { session } = context;
  if (!alternative) {
    if (costless.length === 0) return 'It is the only optimum.';
    return `It is the only optimum: ${listColumns(context, costless)} would cost nothing, but cannot move the point.`;
  }
  const columns = alternative.column === undefined ? costless : [alternative.column];
  const others =
    'point' in alternative
      ? `the whole segment to ${placeText(session, alternative.point).replace('this point', 'another optimum')}`
      : `the whole ray in the direction ${directionText(session, alternative.direction)}`;
  return `Raising ${listColumns(context, columns)} costs nothing, and ${others} is optimal too.`;
}

function tellOptimal(context: Context, ending: EndingOf<'optimal'>, vertices?: number): Telling {
  const { session, names, stage } = context;
  const { zeros, alternative } = ending;
  const z = names.objective;
  const value = relate(z, '=', valueText(session, stage.tableau.objective.value));
  const why =
    stage.side !== 'primal'
      ? `No variable is negative and none improves ${z}`
      : `No variable improves ${z}${stage.goal === 'big-m' ? ' and every artificial one is 0' : ''}`;
  const tour = vertices === undefined ? '' : ` and ${count(vertices, 'vertex')}`;
  const degeneracy =
    zeros.length > 0
      ? ` The basis is degenerate: ${listColumns(context, zeros)} ${zeros.length === 1 ? 'is' : 'are'} basic at 0.`
      : '';
  return {
    title: 'Done',
    sentence: `${why}, so ${placeOf(context)} is optimal with ${value}, after ${count(stage.pivots, 'pivot')}${tour}. ${uniqueness(context, ending)}${degeneracy}`,
    callout: {
      tone: 'success',
      text: `Optimal${alternative ? ', not unique' : zeros.length > 0 ? ', degenerate' : ''}`,
    },
  };
}

/** The walk is over a larger set than the text's if it has integer variables or strict rows. Only emptiness carries over. */
function qualified({ session }: Context, telling: Telling, outcome: string): Telling {
  const { document } = session;
  const strict = strictRows(document);
  const isRelaxed = document.integers.length > 0;
  if (!isRelaxed && strict.length === 0) return telling;
  const ignored = [
    ...(isRelaxed ? ['integrality'] : []),
    ...(strict.length > 0 ? [`strictness in ${inputRowNames(session, strict)}`] : []),
  ];
  const larger = isRelaxed ? 'relaxation' : 'closure';
  return {
    ...telling,
    sentence: `${telling.sentence} The method ignores ${ignored.join(', and ')}, so this is about the ${larger}.`,
    callout: { tone: 'warning', text: `${outcome} in the ${larger}` },
  };
}

/** The multipliers add up to 0 >= 1, so their whole multiples add up to 0 >= factor. */
function tellInfeasible(context: Context, { line, multipliers }: EndingOf<'infeasible'>): Telling {
  const { session, names, stage } = context;
  const { lines, auxiliary } = stage.tableau;
  const sum = stage.goal === 'big-m' ? 'The sum of the artificial variables' : names.auxiliary;
  const cause =
    line === undefined
      ? `${sum} cannot fall below ${numberText(session, auxiliary?.value ?? ZERO)}`
      : `No variable can raise ${relate(basicName(context, line), '=', numberText(session, lines[line].value))}`;
  const rows = listRows(session.document, supportOf(multipliers));
  const total = numberText(session, wholeMultipliers(multipliers).factor);
  return {
    title: 'Done',
    sentence: `${cause}, so there is no feasible point: multiples of ${rows} add up to ${relate('0', '≥', total)}.`,
    callout: { tone: 'danger', text: 'Infeasible' },
  };
}

/** @param vertices how many the walk has visited, if it went only by vertices */
export function tellEnding(context: Context, ending: Ending, vertices?: number): Telling {
  const { session, plan, names, stage } = context;
  const at = placeOf(context);
  const z = names.objective;
  switch (ending.status) {
    case 'optimal':
      return qualified(context, tellOptimal(context, ending, vertices), 'Optimal');
    case 'infeasible':
      return tellInfeasible(context, ending);
    case 'unbounded': {
      const cause =
        ending.column === undefined
          ? 'No variable is negative, and an improving ray is known'
          : `${names.columns[ending.column]} improves ${z} and no row limits it`;
      const sentence = `${cause}, so ${z} ${stage.tableau.sense === 'maximize' ? 'grows' : 'falls'} without end along the ray from ${at} in the direction ${directionText(session, ending.direction)}.`;
      const callout = { tone: 'warning', text: 'Unbounded' } as const;
      return qualified(context, { title: 'Done', sentence, callout }, callout.text);
    }
    case 'not-dual-feasible': {
      const sentence = `The dual simplex method starts only where no variable improves ${z}, and here ${names.columns[ending.column]} does. ${
        negativeLines(stage.tableau).length === 0
          ? 'This basis is feasible, so the primal method can start from it.'
          : 'This basis is not feasible either, so a phase one is needed.'
      }`;
      return { title: 'Cannot start', sentence, callout: { tone: 'warning', text: 'Not dual feasible' } };
    }
    case 'cycling': {
      const sentence = `After ${count(ending.period, 'degenerate pivot')} this is the same ${plan.layout} again, so the rule would go round for ever at ${at}; Bland’s rule never does.`;
      return { title: 'Stuck', sentence, callout: CYCLING };
    }
    case 'limit': {
      const sentence = `The walk-through stops at its limit of ${count(stage.pivots, 'pivot')} for a program of this size.`;
      return { title: 'Stopped', sentence, callout: { tone: 'warning', text: 'Limit' } };
    }
    case 'open': {
      const sentence = ending.period
        ? `Your last ${count(ending.period, 'pivot')} led back to the same ${plan.layout} at ${at}, so pick another way out.`
        : `At ${at}, press the ${stage.side} method’s next pivot in the ${plan.layout}, or say why there is none.`;
      return { title: inPhase(context, 'Your turn'), sentence, callout: ending.period ? CYCLING : undefined };
    }
  }
}

/** What does work, where a method or a rule does not. */
export function remediesOf({ stage }: Context, ending: Ending): Remedy[] {
  if (ending.status === 'cycling') return [{ label: 'Try Bland’s rule', change: { rule: 'bland' } }];
  if (ending.status !== 'not-dual-feasible') return [];
  if (negativeLines(stage.tableau).length === 0)
    return [{ label: 'Use the primal method', change: { method: 'two-phase' } }];
  return [
    { label: 'Use the dual method as phase one', change: { method: 'dual-primal' } },
    { label: 'Use two phases', change: { method: 'two-phase' } },
  ];
}
