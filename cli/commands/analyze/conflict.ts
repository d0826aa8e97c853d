import { Option, type Command } from 'commander';
import {
  FacetryError,
  findAnotherConflict,
  findBounds,
  findInfeasibleSubset,
  findRepair,
  type Conflict,
  type ParsedDocument,
  type RowSet,
} from '../../../engine/index.ts';
import { addMemoryFlag, rowList, wholeNumber } from '../../flags.ts';
import { inputCommand } from '../../input.ts';
import type { Io } from '../../io.ts';
import { fromOne } from '../../json.ts';
import type { NamedWords } from '../../words.ts';
import { answerWith, type Answer, type Question } from './question.ts';
import { repairedFile, repairJson, repairLines } from './repair.ts';

interface ConflictFlags {
  readonly trust?: string;
  readonly trustBounds?: boolean;
  readonly count?: number;
  readonly repair?: boolean;
  readonly moveSigns?: boolean;
  readonly apply?: boolean;
}

export function registerConflict(program: Command, io: Io): void {
  const command = inputCommand(program, 'conflict', 'find a few rows that make the set empty')
    .option(
      '--trust <rows>',
      'rows to leave out of the blame, by number or name, such as 1,5-7,budget,demand_*',
    )
    .option('--trust-bounds', 'leave the bounds on variables out of the blame')
    .addOption(
      new Option('--count <number>', 'look for this many different conflicts (default: 1)').argParser(
        wholeNumber(1),
      ),
    );
  const repairOptions = [
    new Option('--repair', 'also find the least total movement of right sides that leaves a point'),
    new Option('--move-signs', 'let that repair move x >= 0 like any other row'),
    new Option('--apply', 'write the input with that repair made, instead of an answer'),
  ];
  for (const option of repairOptions) command.addOption(option.conflicts(['float', 'tolerance']));
  answerWith<ConflictFlags>(addMemoryFlag(command), io, (question, flags) => answer(question, flags, io));
}

function answer(question: Question, flags: ConflictFlags, io: Io): Answer {
  const { trust = '', trustBounds, count = 1, moveSigns } = flags;
  const { model, polyhedron } = question;
  const bounds = new Set(findBounds(model));
  const trusted = new Set([...namedRows(trust, model), ...(trustBounds ? bounds : [])]);
  const options = { ...question.options, trusted: [...trusted] };
  const repairOf = () => findRepair(polyhedron, { ...options, moveSigns, model });
  if (flags.apply) return repairedFile(question, repairOf(), io);
  const found = findInfeasibleSubset(polyhedron, options);
  if (!found.empty) return { json: () => found, text: () => ['Not empty: no rows conflict.'] };
  const conflicts = [found.conflict];
  while (conflicts.length < count && polyhedron.kind === 'H') {
    const other = findAnotherConflict(
      polyhedron,
      conflicts.map(({ rows }) => rows),
      options,
    );
    if (!other) break;
    conflicts.push(other);
  }
  const partsOf = ({ rows }: Conflict): Parts => ({
    bounds: rows.filter((row) => bounds.has(row)),
    blamed: rows.filter((row) => !trusted.has(row)),
  });
  const [conflict, ...others] = conflicts.map((each) => {
    const { bounds, blamed } = partsOf(each);
    return {
      rows: fromOne(each.rows),
      multipliers: each.multipliers,
      bounds: fromOne(bounds),
      blamed: fromOne(blamed),
    };
  });
  const first = question.empty(found.conflict);
  const repair = flags.repair || moveSigns ? repairOf() : undefined;
  const isComplete = conflicts.length < count;
  return {
    ...first,
    json: () => ({
      empty: true,
      conflict,
      ...(count > 1 && { others, complete: isComplete }),
      repair: repair && repairJson(repair),
    }),
    sequel: (names) => [
      ...question.contradictionSequel(names, found.conflict.multipliers),
      ...summary(found.conflict, partsOf(found.conflict), names, trusted.size > 0),
      ...conflicts
        .slice(1)
        .flatMap((other) => [
          '',
          `Another conflict: ${names.contradiction(other.multipliers)}.`,
          ...other.rows.map((row) => `  ${names.row(row)}`),
          ...summary(other, partsOf(other), names, trusted.size > 0),
        ]),
      ...(isComplete ? ['', 'There is no other conflict.'] : []),
      ...(repair ? repairLines(repair, names) : []),
    ],
  };
}

interface Parts {
  readonly bounds: RowSet;
  readonly blamed: RowSet;
}

/** The bounds are set apart where the text itself does so: in a solver's format, or by naming its constraints. */
function summary(
  { rows }: Conflict,
  { bounds, blamed }: Parts,
  names: NamedWords,
  hasTrust: boolean,
): string[] {
  const listed = (some: RowSet) => names.listRows(some, Infinity);
  const constraints = rows.filter((row) => !bounds.includes(row));
  const isMixed = bounds.length > 0 && constraints.length > 0 && names.hasRowNames;
  return [
    ...(isMixed ? [`Constraints: ${listed(constraints)}. Bounds: ${listed(bounds)}.`] : []),
    ...(hasTrust
      ? [blamed.length > 0 ? `To blame: ${listed(blamed)}.` : 'The trusted rows contradict each other.']
      : []),
  ];
}

/** `1,5-7,budget,demand_*`. A name stands for every row that has it, and a final `*` for any ending. */
function namedRows(list: string, { typedRows, representation }: ParsedDocument): number[] {
  // A comma within brackets is part of a name, as in ship[1,2].
  const items = list.match(/(?:[[(][^\])]*[\])]|[^,])+/g) ?? [];
  return items.flatMap((untrimmed) => {
    const item = untrimmed.trim();
    if (/^[\d\s-]*$/.test(item)) return rowList(item, representation.rows.length);
    const stem = item.replace(/^"(.*)"$/, '$1');
    const fits = (name?: string) =>
      name === stem || (stem.endsWith('*') && name?.startsWith(stem.slice(0, -1)));
    const rows = typedRows.flatMap(({ name }, row) => (fits(name) ? [row] : []));
    if (rows.length === 0) throw new FacetryError('row-index', `No row is named "${stem}".`);
    return rows;
  });
}
