import type { Range } from '../../diagnostics.ts';
import type { RowMeaning } from '../../document.ts';
import { checkDistinct } from '../declarations.ts';
import type { Reader, Reading } from '../reader.ts';
import { ROW_CHOICES } from '../rows.ts';
import type { Piece } from '../source.ts';
import { count, quote } from '../wording.ts';
import { listedRows } from './calls/common.ts';
import { addSciPyBounds, markIntegrality } from './calls/python.ts';
import type { Shapes } from './shapes.ts';
import { System } from './system.ts';
import { isBlank, isList, known, refuse, type Field, type Value } from './values.ts';

/** The names of our JSON, of MATLAB's linprog, of SciPy and of Sage, by what they hold. */
const ROLES = new Map(
  Object.entries({
    A: 'a aub aineq',
    b: 'b bub bineq',
    Aeq: 'aeq',
    beq: 'beq',
    lb: 'lb',
    ub: 'ub',
    bounds: 'bounds',
    halfspaces: 'halfspaces',
    ieqs: 'ieqs',
    eqns: 'eqns',
    integrality: 'integrality',
    intcon: 'intcon',
    points: 'points vertices pts',
    freePoints: 'freepoints',
    rays: 'rays',
    lines: 'lines',
    kind: 'kind',
    rows: 'rows',
    linearity: 'linearity',
    dimension: 'ambientdimension',
    variables: 'variables',
    maximize: 'maximize',
    minimize: 'minimize',
    cost: 'c f',
    constant: 'constant',
    // What Facetry's own JSON says about the rows, and where a solver is to start.
    about: `comment description shape arithmetic inputincidence outputincidence inputadjacency outputadjacency
      feasiblepoint interiorpoint`,
    // What some commands add. Beside a user's own matrices, these names could mean anything.
    finding: `empty conflict implicit redundant positions origin translation translatedby changed largestchange
      tolerance inputrownames`,
  }).flatMap(([role, names]) => names.split(/\s+/).map((name) => [name, role])),
);

export const roleOf = (name: string): string | undefined => ROLES.get(name.toLowerCase().replace(/[_.]/, ''));

export const GENERATOR_ROLES = {
  points: 'point',
  freePoints: 'free point',
  rays: 'ray',
  lines: 'line',
} as const;
const SYSTEM_ROLES = ['A', 'b', 'Aeq', 'beq', 'lb', 'ub', 'bounds', 'halfspaces', 'ieqs', 'eqns'];
/** A word or a flag under such a name would change the model. */
const SETTING = /sense|^dir|relation|nonneg|^(?:all|is)?_?(?:integer|binary)|^max$/i;

/** A matrix with no name, or with one that does not say what it is. */
export function readBareMatrix(shapes: Shapes, value: Value, usual?: RowMeaning): Reading {
  const reader: Reader = shapes.reader;
  if (!shapes.matrix(value).at(0)?.items.length)
    refuse('empty', value, 'This matrix is empty. Give it rows, or give "A" and "b".');
  const meaning =
    reader.options.rowsAre ?? usual ?? reader.ask(value, 'What are the rows of this matrix?', ROW_CHOICES);
  if (!reader.options.rowsAre)
    reader.assume(value, 'Each inner list is read as a point.', ROW_CHOICES.slice(1));
  const system = new System(shapes);
  system.addRows(meaning, value);
  return system.finish(value);
}

function holdsArray(value: Value): boolean {
  return value.kind === 'fields'
    ? value.fields.some((field) => field.value.kind === 'fields' || holdsArray(field.value))
    : isList(value) && !isBlank(value);
}

function reportUnknown(reader: Reader, { name, value }: Field): void {
  const message = `${quote(name.text)} is not a name that Facetry reads`;
  known(value);
  if (holdsArray(value) || (SETTING.test(name.text) && !isBlank(value)))
    reader.error(
      'syntax',
      name,
      `${message}. Use A, b, Aeq, beq, lb and ub, or points, rays and lines; or remove it.`,
    );
  else reader.report('note', 'ignored', name, `${message}, so it has no effect.`);
}

/** Arrays whose names say what they are. */
export function readNamedArrays(shapes: Shapes, list: readonly Field[], whole: Range): Reading {
  const { reader } = shapes;
  const fields = new Map<string, Field>();
  const unknown: Field[] = [];
  const isPrinted = list.some(({ name }) => roleOf(name.text) === 'kind');
  for (const field of list) {
    const role = roleOf(field.name.text);
    if (role === 'about' || (role === 'finding' && isPrinted)) continue;
    if (!role || role === 'finding') unknown.push(field);
    else if (fields.has(role)) refuseRepeated(field.name);
    else fields.set(role, field);
  }
  if (
    list.length === 1 &&
    isList(list[0].value) &&
    (unknown.length === 1 || fields.has('A') || fields.has('rows'))
  )
    return readBareMatrix(shapes, list[0].value);
  for (const field of unknown) reportUnknown(reader, field);
  return new NamedArrays(shapes, fields).read(whole);
}

export function refuseRepeated(name: Field['name']): never {
  return refuse('syntax', name, `${quote(name.text)} is given twice. Remove one.`);
}

class NamedArrays {
  private readonly shapes: Shapes;
  private readonly fields: ReadonlyMap<string, Field>;
  private readonly system: System;

  constructor(shapes: Shapes, fields: ReadonlyMap<string, Field>) {
    this.shapes = shapes;
    this.fields = fields;
    this.system = new System(shapes);
  }

  read(whole: Range): Reading {
    const { fields, system } = this;
    const families = [SYSTEM_ROLES, Object.keys(GENERATOR_ROLES), ['rows']].map((roles) =>
      roles.map((role) => fields.get(role)).find((field) => field !== undefined),
    );
    const [first, second] = families.filter((field) => field !== undefined);
    if (!first) refuse('syntax', whole, 'No matrix is given. Give "A" and "b" for A x <= b, or "points".');
    if (second)
      refuse(
        'kind',
        second.name,
        `Give either ${quote(first.name.text)} or ${quote(second.name.text)}, not both.`,
      );
    if (families[2]) this.addPrintedRows(families[2]);
    else if (families[1]) {
      system.expect('V', first.name);
      for (const [role, type] of Object.entries(GENERATOR_ROLES))
        system.addGenerators(type, this.value(role));
    } else this.addConstraints();
    this.settleDimension();
    if (families[0]) this.addBounds();
    if (system.dimension === undefined)
      refuse('empty', first.name, 'With no rows the dimension is unknown. Add "variables".');
    this.setObjective();
    markIntegrality(system, this.value('integrality'));
    for (const axis of system.axes(this.value('intcon'))) system.markInteger(axis);
    this.nameVariables();
    return system.finish(first.name);
  }

  private value(role: string): Value | undefined {
    return this.fields.get(role)?.value;
  }

  private addConstraints(): void {
    const { system } = this;
    system.addConstraints(this.value('A'), '<=', this.value('b'));
    system.addConstraints(this.value('Aeq'), '=', this.value('beq'));
    system.addHalfspaces(this.value('halfspaces'));
    system.addRows('h', this.value('ieqs'));
    system.addRows('h', this.value('eqns'), () => true);
  }

  /** Where no row shows it. */
  private settleDimension(): void {
    const { shapes, system } = this;
    const stated = this.value('dimension');
    if (stated && !isBlank(stated)) system.dimension ??= shapes.whole(stated);
    if (this.fields.has('variables')) system.dimension ??= shapes.vector(this.value('variables')).length;
    system.dimension ??= shapes.vector(this.value('cost')).length || undefined;
    shapes.reader.checkLimit('columns', (system.dimension ?? 0) + 1, stated ?? { start: 0, end: 0 });
  }

  private addBounds(): void {
    const { fields, system } = this;
    const [bounds, rival] = [fields.get('bounds'), fields.get('lb') ?? fields.get('ub')];
    if (bounds && rival)
      refuse('syntax', bounds.name, `Give either "bounds" or ${quote(rival.name.text)}, not both.`);
    system.addBounds('>=', this.value('lb'));
    system.addBounds('<=', this.value('ub'));
    if (bounds && isBlank(bounds.value)) system.addNonnegativity(bounds.value, "SciPy's linprog");
    else if (bounds) addSciPyBounds(system, bounds.value);
    const sciPy = [fields.get('A'), fields.get('Aeq')].find(
      (field) => field && /^A_(?:ub|eq)$/.test(field.name.text),
    );
    if (!sciPy || bounds || fields.has('lb')) return;
    const message = `The variables are free here, but SciPy's linprog would keep them at least 0. For that, add the bounds (0, None).`;
    this.shapes.reader.report('note', 'assumed', sciPy.name, message);
  }

  private setObjective(): void {
    const [role, rival] = ['maximize', 'minimize', 'cost'].filter((name) => !isBlank(this.value(name)));
    const field = this.fields.get(role);
    if (!field) return;
    if (rival) refuse('objective', field.name, 'There are two objectives. Remove one of them.');
    if (role === 'cost') {
      const message = `${quote(field.name.text)} is minimized, as by linprog. To maximize it, name it "maximize".`;
      this.shapes.reader.report('note', 'assumed', field.name, message);
    }
    const constant = this.shapes.vector(this.value('constant'));
    if (constant.length > 1) refuse('objective', constant[1], 'The constant is a single number.');
    this.system.setObjective(role === 'maximize' ? role : 'minimize', field.value, constant.at(0));
  }

  private nameVariables(): void {
    const { shapes, system } = this;
    const value = this.value('variables');
    if (!value) return;
    const names = shapes
      .vector(value)
      .map((name): Piece => ({ start: name.start, end: name.end, text: shapes.word(name) }));
    if (names.length !== system.dimension || names.some(({ text }) => text === ''))
      refuse(
        'variables',
        value,
        `There must be ${count(system.dimension ?? 0, 'name')}, one for each coordinate.`,
      );
    checkDistinct(shapes.reader, names);
    system.variables = names.map(({ text }) => text);
  }

  /** The form that `--json` prints: rows as in the Polyhedra format, with linearity numbered from 1. */
  private addPrintedRows({ name, value }: Field): void {
    const { shapes, system } = this;
    const given = this.value('kind');
    const kind = given?.kind === 'text' ? given.text.toLowerCase() : undefined;
    if (kind !== 'h' && kind !== 'v')
      refuse('kind', name, 'Say what these rows are: add "kind": "H" or "kind": "V".');
    system.expect(kind === 'h' ? 'H' : 'V', name);
    system.addRows(kind, value, listedRows(system, this.value('linearity'), shapes.matrix(value).length, 1));
  }
}
