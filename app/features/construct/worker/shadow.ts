import { count, list } from '../../../../engine/formats/words.ts';
import type { Representation } from '../../../../engine/model/representation.ts';
import { project } from '../../../../engine/transform/projection/project.ts';
import type { Session } from '../../../core/worker/session.ts';
import { paneOf } from './panes.ts';
import { outcomeOf, ownSubject, subjectOf } from './subjects.ts';
import { Refusal, type Built, type Elimination } from './task.ts';

const MAX_NAMED_VARIABLES = 4;

function rowsOf({ kind, rows, linearity }: Representation): string {
  if (kind === 'V') return count(rows.length, 'generator');
  const inequalities = rows.length - linearity.length;
  return list([
    ...(linearity.length > 0 ? [count(linearity.length, 'equation')] : []),
    ...(inequalities > 0 ? [count(inequalities, 'inequality')] : []),
  ]);
}

export function buildShadow(session: Session, { keep, method, minimal }: Elimination): Built {
  const { input, options, document } = session;
  // The choice may have been made for an earlier text.
  const variables = keep.filter((name) => document.variables.includes(name));
  if (variables.length === 0) throw new Refusal('Keep at least one variable.');
  const columns = variables.map((name) => document.variables.indexOf(name));
  const how = { ...options, minimal, method: input.kind === 'H' ? method : 'auto' } as const;
  const { representation } = project(input, columns, how);
  const shadow = subjectOf(session, 'Shadow of A', representation, variables);
  const { sentence: shape, result } = outcomeOf(session, shadow, [document]);

  const on = variables.length > MAX_NAMED_VARIABLES ? count(variables.length, 'variable') : list(variables);
  const isEmpty = shadow.conversion?.shape.dimension === -1;
  const plainly = isEmpty ? 'empty' : representation.rows.length === 0 && 'the whole space';
  // Beyond three variables, a picture of A would itself be a shadow, and its vertices may be too many to find.
  const subjects = input.ambientDimension <= 3 ? [ownSubject(session), shadow] : [shadow];
  return {
    sentence: `The shadow on ${on} ${plainly ? `is ${plainly}` : `has ${rowsOf(representation)}`}`,
    notes: plainly || !shadow.conversion ? [] : [shape.replace(/\.?$/, '.')],
    result,
    panes: (label) => subjects.map((subject) => paneOf(subject, label)),
  };
}
