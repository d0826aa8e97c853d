import { applyRepair, FacetryError, subtract, type Move, type RepairOutcome } from '../../../engine/index.ts';
import type { Io } from '../../io.ts';
import { fromOne } from '../../json.ts';
import type { NamedWords } from '../../words.ts';
import type { Answer, Question } from './question.ts';

const IMPOSSIBLE = 'There is no repair, since the trusted rows contradict each other.';

function movesJson(moves: readonly Move[]): object[] {
  return moves.map((move) => ({ ...move, row: move.row + 1 }));
}

export function repairJson(outcome: RepairOutcome): object | null {
  if (outcome.status !== 'repaired') return null;
  const { moves, cost, held, point, multipliers } = outcome;
  return { moves: movesJson(moves), cost, held: fromOne(held), point, multipliers };
}

export function repairLines(outcome: RepairOutcome, names: NamedWords): string[] {
  if (outcome.status !== 'repaired') return ['', IMPOSSIBLE];
  const { moves, cost } = outcome;
  const lineOf = ({ row, from, to }: Move) => {
    const verb = subtract(to, from).num > 0n ? 'raise' : 'lower';
    return `  ${names.typedRow(row)}  [${verb} ${names.number(from)} to ${names.number(to)}]`;
  };
  const sides = moves.length === 1 ? 'one right side' : `${moves.length} right sides`;
  return [
    '',
    `The cheapest repair moves ${sides}, by ${names.number(cost)}${moves.length > 1 ? ' in all' : ''}:`,
    ...moves.map(lineOf),
  ];
}

/** The input itself, with the repair typed into it. */
export function repairedFile({ source, options }: Question, outcome: RepairOutcome, io: Io): Answer {
  if (outcome.status === 'impossible') throw new FacetryError('undefined', IMPOSSIBLE);
  const edited =
    outcome.status === 'repaired'
      ? applyRepair(source, outcome, options)
      : { text: source.text, rewritten: false, rounded: false, moves: [] };
  const note = (message: string) => io.err(`facetry: note: ${message}\n`);
  if (outcome.status === 'feasible') note('The set is not empty, so nothing has changed.');
  if (edited.rewritten)
    note('The input format cannot say this repair, so the model is rewritten as algebra.');
  if (edited.rounded)
    note(
      'The input format has only decimals, so right sides are rounded, in a way that keeps the model feasible.',
    );
  return { json: () => ({ ...edited, moves: movesJson(edited.moves) }), text: { file: () => edited.text } };
}
