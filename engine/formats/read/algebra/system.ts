import type { Relation } from '../../../model/model.ts';
import type { Range } from '../../diagnostics.ts';
import type { Form } from './forms.ts';
import type { Quantifier } from './quantifiers.ts';

export interface Operand extends Range {
  readonly form: Form;
}

export interface Comparison {
  readonly left: Operand;
  readonly relation: Relation;
  readonly strict: boolean;
  readonly right: Operand;
}

/** One statement and the comparisons that it stands for: `0 <= x, y <= 1` has four. */
export interface Constraint extends Range {
  readonly comparisons: readonly Comparison[];
  readonly name?: string;
}

/** `x, y integer` or `x ∈ R^3`. Any bounds that it implies are a constraint too. */
export interface Typing extends Range {
  readonly names: readonly string[];
  readonly integer?: boolean;
  readonly binary?: boolean;
  /** Stated to have no sign. */
  readonly free?: boolean;
  /** The length of a vector. */
  readonly dimension?: number;
}

/** The statements of a text, over names that are not yet variables. */
export interface System {
  readonly constraints: Constraint[];
  readonly typings: Typing[];
  readonly quantifiers: Quantifier[];
}

export function forEachName({ parts, maxima }: Form, visit: (name: string) => void): void {
  for (const { name } of parts) if (name !== '') visit(name);
  for (const { pieces } of maxima) {
    // The two pieces of an absolute value are one form.
    pieces.forEach(({ form }, place) => form === pieces[place - 1]?.form || forEachName(form, visit));
  }
}

export function namesOf({ left, right }: Comparison): Set<string> {
  const names = new Set<string>();
  for (const { form } of [left, right]) forEachName(form, (name) => names.add(name));
  return names;
}

/** The same with other names. */
export function withNames({ parts, maxima }: Form, rename: (name: string) => string): Form {
  return {
    parts: parts.map((part) => (part.name === '' ? part : { ...part, name: rename(part.name) })),
    maxima: maxima.map((maximum) => {
      const renamed = new Map(maximum.pieces.map(({ form }) => [form, form]));
      for (const form of renamed.keys()) renamed.set(form, withNames(form, rename));
      return {
        ...maximum,
        pieces: maximum.pieces.map(({ form, sign }) => ({ form: renamed.get(form) ?? form, sign })),
      };
    }),
  };
}
