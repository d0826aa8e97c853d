import type { Relation, Term } from '../../../model/model.ts';
import type { Objective } from '../../../model/representation.ts';
import { MINUS_ONE, ONE } from '../../../numbers/rational.ts';
import { PULP_MAXIMIZE } from '../../export-marks.ts';
import type { Reader, Reading } from '../reader.ts';
import type { Piece } from '../source.ts';
import { quote } from '../wording.ts';
import { SOLVER_INFINITY } from './lp-grammar.ts';
import { limitIn, readBound, settleBounds } from './mps-bounds.ts';
import { cutMps, holdsRows, REFUSED_SECTIONS, type MpsText, type Section } from './mps-lines.ts';
import { finishProgram } from './program-rows.ts';
import { OPPOSITE, Program, scaled, type Constraint, type TermSum, type Variable } from './program.ts';

const RELATIONS = new Map<string, Relation>(Object.entries({ L: '<=', G: '>=', E: '=' } as const));

interface Row {
  readonly name: string;
  readonly line: Piece;
  /** An N row has none. */
  readonly relation: Relation | undefined;
  /** By column. */
  readonly terms: Map<number, Term>;
  RHS?: TermSum;
  RANGES?: TermSum;
}

/** Fixed and free MPS. */
export function readMps(reader: Reader): Reading {
  return new MpsFile(reader).read();
}

class MpsFile {
  private readonly reader: Reader;
  private readonly program: Program;
  private readonly text: MpsText;
  private readonly rows = new Map<string, Row>();
  /** The sets that each of RHS, RANGES and BOUNDS has named. The first is read. */
  private readonly sets = new Map<string, { first: string; current: string; others: Set<string> }>();
  private sense: Objective['sense'] | undefined;
  private objectiveName: Piece | undefined;
  private column: Variable | undefined;
  private integerMarker: Piece | undefined;

  constructor(reader: Reader) {
    this.reader = reader;
    this.program = new Program(reader, SOLVER_INFINITY);
    this.text = cutMps(reader);
  }

  read(): Reading {
    const { reader, program } = this;
    const { sections, isFixed } = this.text;
    for (const { name, heading, lines } of sections) {
      const refused = REFUSED_SECTIONS.get(name);
      if (refused && lines.length > 0) program.refuse(heading, refused);
    }
    const end = sections.findIndex(({ name }) => name === 'ENDATA');
    if (end < 0) {
      const last = reader.line(reader.lineAt(reader.text.trimEnd().length));
      reader.fail(
        'missing-end',
        last,
        'There is no line "ENDATA" at the end. Add it, unless the file was cut short.',
      );
    }
    const extra = sections[end].lines.at(0) ?? sections.at(end + 1)?.heading;
    if (extra)
      reader.fail('syntax', extra, 'Solvers read nothing after "ENDATA". Move this above it, or delete it.');
    for (const section of sections) for (const line of section.lines) this.readLine(section, line);
    if (this.integerMarker)
      program.noteOnce(this.integerMarker, "No marker 'INTEND' follows, so all later columns are integers.");
    this.addObjectiveAndRows();
    for (const variable of program.variables) settleBounds(program, variable);
    return finishProgram(program, isFixed ? 'fixed MPS' : 'free MPS');
  }

  private readLine(section: Section, line: Piece): void {
    const { name } = section;
    if (name.startsWith('OBJSEN')) return this.readSense(line);
    if (name === 'OBJNAME') {
      if (this.objectiveName) this.program.refuseObjectives(line);
      this.objectiveName = line;
      return;
    }
    const words = this.text.wordsOf(section, line);
    if (holdsRows(section)) this.readRow(section, line, words);
    else if (name === 'COLUMNS') this.readColumn(line, words);
    else if (name === 'RHS' || name === 'RANGES') this.readLimits(name, line, words);
    else readBound(this.program, line, words, (set) => this.isUsed(name, set));
  }

  private readSense(line: Piece): void {
    if (this.sense || !/^(?:max|min)(?:imi[sz]e|imum)?$/i.test(line.text))
      this.reader.fail('objective', line, 'OBJSENSE is followed by one word, MAX or MIN.');
    this.sense = /^max/i.test(line.text) ? 'maximize' : 'minimize';
  }

  private readRow(section: Section, line: Piece, words: readonly Piece[]): void {
    const { reader, program, rows } = this;
    const type = words[0].text.toUpperCase();
    // Gurobi gives each of several objectives a priority, a weight and two tolerances.
    if (type === 'N' && words.length === 6) program.refuseObjectives(line);
    if (words.length !== 2 || (type !== 'N' && !RELATIONS.has(type)))
      return reader.fail('syntax', line, `A line of ${section.name} is a type (N, L, G or E) and a name.`);
    const name = words[1].text;
    if (rows.has(name)) return reader.error('syntax', words[1], `${quote(name)} names two rows. Rename one.`);
    reader.checkLimit('rows', rows.size, line);
    if (section.name !== 'ROWS')
      program.noteOnce(section.heading, 'Lazy constraints and user cuts are read as ordinary rows.');
    rows.set(name, { name, line, relation: RELATIONS.get(type), terms: new Map() });
  }

  private readColumn(line: Piece, words: readonly Piece[]): void {
    const { reader, program } = this;
    const isMarker = ({ text }: Piece) => /^['"‘’]?MARKER['"‘’]?$/i.test(text) && !this.rows.has(text);
    if (/(?:ORG|END)\W?$/i.test(line.text) && words.some(isMarker)) return this.readMarker(line, words);
    const isNamed = words.length % 2 === 1;
    if (isNamed) this.column = program.variable(words[0]);
    const { column } = this;
    if (!column || !(isNamed || this.text.isContinuation(line)))
      return reader.error(
        'syntax',
        line,
        'A line of COLUMNS is a column, then a row and a number, and perhaps a second such pair.',
      );
    if (this.integerMarker) column.integer ??= line;
    this.forEachPair(words, (row, number) => {
      const { start, end } = number;
      if (row.terms.has(column.column))
        reader.error(
          'syntax',
          number,
          `${quote(column.name)} has two entries in the row ${quote(row.name)}. Keep one.`,
        );
      row.terms.set(column.column, {
        start,
        end,
        column: column.column,
        value: reader.number(number),
        scale: ONE,
      });
    });
  }

  private readMarker(line: Piece, words: readonly Piece[]): void {
    const kind = words[words.length - 1].text.replace(/\W/g, '').toUpperCase();
    if (kind.startsWith('SOS')) this.program.refuse(line, 'Special ordered sets (SOS)');
    const wanted = this.integerMarker ? 'INTEND' : 'INTORG';
    if (kind !== wanted || words.length > 3)
      this.reader.fail('syntax', line, `The next marker must be a name, 'MARKER' and '${wanted}'.`);
    this.integerMarker = kind === 'INTORG' ? line : undefined;
  }

  private readLimits(section: 'RHS' | 'RANGES', line: Piece, words: readonly Piece[]): void {
    const isUsed = this.isUsed(section, words.length % 2 === 1 ? words[0] : undefined);
    this.forEachPair(words, (row, number) => {
      const limit = limitIn(this.program, number);
      if (!isUsed) return;
      if (row[section])
        this.reader.error('syntax', line, `${quote(row.name)} has two entries in ${section}. Keep one.`);
      row[section] = limit;
    });
  }

  /** The pairs of a row and a number with which a line ends. */
  private forEachPair(words: readonly Piece[], visit: (row: Row, number: Piece) => void): void {
    if (words.length === 1)
      this.reader.error('syntax', words[0], 'A row and a number must follow this name.');
    for (let index = words.length % 2; index < words.length; index += 2) {
      const name = words[index];
      const row = this.rows.get(name.text);
      if (row) visit(row, words[index + 1]);
      else
        this.reader.error(
          'syntax',
          name,
          `${quote(name.text)} is not in ROWS. Check its spelling, and that the line lacks no field.`,
        );
    }
  }

  /** A line with no set's name belongs to the set above it. */
  private isUsed(section: string, set: Piece | undefined): boolean {
    const sets = this.sets.get(section);
    if (!sets) {
      if (set) this.sets.set(section, { first: set.text, current: set.text, others: new Set() });
      return true;
    }
    sets.current = set?.text ?? sets.current;
    if (set && set.text !== sets.first && !sets.others.has(set.text)) {
      sets.others.add(set.text);
      const message = `Only the first set in ${section} is read, which is ${quote(sets.first)}. The lines of ${quote(set.text)} are ignored.`;
      this.reader.report('warning', 'ignored', set, message);
    }
    return sets.current === sets.first;
  }

  private addObjectiveAndRows(): void {
    const { reader, program, objectiveName } = this;
    const rows = [...this.rows.values()];
    const objective = rows.find(({ name, relation }) => !relation && name === (objectiveName?.text ?? name));
    if (objectiveName && !objective)
      reader.fail('objective', objectiveName, `${quote(objectiveName.text)} is not an N row.`);
    for (const row of rows) {
      if (row.relation) program.constraints.push(this.constraintsOf(row, row.relation));
      else if (row.RANGES)
        reader.report('warning', 'ignored', row.RANGES, 'An N row has no limits, so its range is ignored.');
      if (row === objective) this.setObjective(row);
      else if (!row.relation)
        reader.report(
          'note',
          'ignored',
          row.line,
          `${quote(row.name)} is an N row but not the objective, so it restricts nothing.`,
        );
    }
  }

  private setObjective({ name, line, terms, RHS }: Row): void {
    const { reader, program } = this;
    if (RHS?.infinite) reader.fail('number', RHS, 'The constant of the objective must be finite.');
    if (RHS && program.sum(RHS.terms).num !== 0n)
      program.noteOnce(
        RHS,
        "The objective's constant is this number negated, as in Cbc and HiGHS. GLPK would not negate it.",
      );
    const stated = reader.comments.find(({ text }) => PULP_MAXIMIZE.test(text));
    if (stated && !this.sense)
      program.noteOnce(
        stated.span,
        "The objective is maximized, as PuLP's comment says. Most solvers would minimize it.",
      );
    program.goal = {
      sense: this.sense ?? (stated ? 'maximize' : 'minimize'),
      terms: [...terms.values(), ...scaled(RHS?.terms ?? [], MINUS_ONE)],
      name,
      range: line,
    };
  }

  /**
   * With the right side b and the range r, a row lies in
   *
   *    G: [b, b + |r|]     L: [b - |r|, b]     E: between b and b + r
   */
  private constraintsOf({ name, line, terms, RHS, RANGES }: Row, typed: Relation): Constraint[] {
    const { program } = this;
    const nowhere = { start: line.start, end: line.start };
    const sum = { ...nowhere, terms: [...terms.values()] };
    const right = program.asLimit(RHS ?? { ...nowhere, terms: [] });
    const width = RANGES && program.asLimit(RANGES);
    const sign = width ? (width.infinite ?? Math.sign(Number(program.sum(width.terms).num))) : 0;
    if (!width || (sign === 0 && typed === '=')) return program.rowsOf(sum, typed, right, line, name);
    if (right.infinite) this.reader.fail('number', width, 'A row with a range needs a finite right side.');
    const relation = typed === '=' ? (sign > 0 ? '>=' : '<=') : typed;
    const direction = relation === '>=' ? 1 : -1;
    const far: TermSum = width.infinite
      ? { ...width, infinite: direction }
      : { ...width, terms: [...right.terms, ...scaled(width.terms, direction * sign < 0 ? MINUS_ONE : ONE)] };
    return [
      ...program.rowsOf(sum, relation, right, line, name),
      ...program.rowsOf(sum, OPPOSITE[relation], far, line, name),
    ];
  }
}
