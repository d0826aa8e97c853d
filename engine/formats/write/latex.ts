import type { Rational } from '../../numbers/rational.ts';
import type { Vector } from '../../numbers/vectors.ts';
import { relationAsTyped } from '../as-typed.ts';
import { constraintOf, generatorOf, linearForm, type Notation } from '../describe-row.ts';
import type { Representation } from '../../model/representation.ts';
import { quoteName } from '../variables.ts';
import { algebraHead } from './algebra.ts';
import { latexNames, latexText } from './latex-text.ts';
import { commentLines, numberWriter, variablesOf, type WriteOptions } from './polyhedra.ts';

const RELATIONS = { '<=': '\\le', '>=': '\\ge', '=': '=', '<': '<', '>': '>' };
const HULLS = { point: 'conv', ray: 'cone', line: 'span' };
const LINE_WIDTH = 60;

/** An `align*` environment, which needs the package amsmath. */
export function writeLatex(representation: Representation, options: WriteOptions): string {
  const { kind, rows, linearity, objective, ambientDimension } = representation;
  const variables = variablesOf(ambientDimension, options);
  const { typedRows = [], integers = [] } = options.model ?? {};
  const plain = numberWriter(options);
  const notation: Notation = {
    number: (value: Rational) =>
      plain(value)
        .replace(/(\d+)\/(\d+)/, '\\tfrac{$1}{$2}')
        .replace(/e\+?(-?\d+)/, ' \\cdot 10^{$1}'),
    term: (coefficient, name) => `${coefficient}${name.startsWith('\\textit') ? '\\,' : ' '}${name}`,
    names: latexNames(variables),
  };
  const linear = new Set(linearity);
  const constraint = (row: Vector, index: number) => {
    const { left, relation, right } = constraintOf(row, linear.has(index), notation);
    const typed = typedRows.at(index);
    const tag = typed?.name === undefined ? '' : ` \\tag{${latexText(typed.name)}}`;
    return `${left} &${RELATIONS[relationAsTyped(relation, typed)]} ${right}${tag}`;
  };
  const lines = kind === 'H' ? rows.map(constraint) : generatorLines(representation, notation);
  if (rows.length === 0) lines.push(kind === 'H' ? wholeSpace(notation) : 'P &= \\emptyset');
  if (integers.length > 0)
    lines.push(`${integers.map((j) => notation.names[j]).join(', ')} &\\in \\mathbf{Z}`);
  if (objective) {
    const [constant, ...normal] = objective.coefficients;
    lines.unshift(`\\text{${objective.sense}}\\quad ${linearForm(normal, notation, constant)}`);
  }
  if (options.arithmetic?.kind === 'float') lines.push('\\tag*{(floating point, not exact)}');
  // A comment keeps the names and their order where the formulas do not show them.
  const isEvident =
    algebraHead(representation, variables).length === 0 && variables.every(({ length }) => length === 1);
  const declaration = isEvident ? [] : [`variables: ${variables.map(quoteName).join(', ')}`];
  const comments = [...declaration, ...commentLines(options)].map((line) => `% ${line}\n`);
  return `${comments.join('')}\\begin{align*}\n  ${lines.join(' \\\\\n  ')}\n\\end{align*}\n`;
}

function wholeSpace({ names }: Notation): string {
  return names.length === 0 ? '0 &\\le 0' : `(${names.join(', ')}) &\\in \\mathbf{R}^{${names.length}}`;
}

/** `P = conv{..} + cone{..} + span{..}`. Free points have no place in that sum, so with one each row is listed. */
function generatorLines({ rows, linearity }: Representation, notation: Notation): string[] {
  const linear = new Set(linearity);
  const generators = rows.map((row, index) => {
    const { type, coordinates } = generatorOf(row, linear.has(index));
    return { type, tuple: `(${coordinates.map(notation.number).join(', ')})` };
  });
  if (generators.some(({ type }) => type === 'free point')) {
    return generators.map(({ type, tuple }) => `\\text{${type}}\\quad &${tuple}`);
  }
  const lines: string[] = [];
  for (const [type, hull] of Object.entries(HULLS)) {
    const tuples = generators.filter((generator) => generator.type === type).map(({ tuple }) => tuple);
    if (tuples.length === 0) continue;
    let line = `${lines.length === 0 ? 'P = {}&' : '&+'} \\operatorname{${hull}}\\{${tuples[0]}`;
    let width = tuples[0].length;
    for (const tuple of tuples.slice(1)) {
      const wraps = width + tuple.length > LINE_WIDTH;
      if (wraps) lines.push(`${line},`);
      line = wraps ? `&\\qquad ${tuple}` : `${line}, ${tuple}`;
      width = (wraps ? 0 : width) + tuple.length;
    }
    lines.push(`${line}\\}`);
  }
  return lines;
}
