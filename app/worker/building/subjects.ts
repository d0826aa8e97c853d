import { convert } from '../../../engine/convert/convert.ts';
import { describeShape } from '../../../engine/convert/describe.ts';
import type { Representation } from '../../../engine/formats/representation.ts';
import type { Session } from '../session.ts';
import type { Subject } from './panes.ts';
import type { Built } from './task.ts';

export function ownSubject({ conversion, document }: Session, name = 'A'): Subject {
  return { name, conversion, variables: document.variables, own: true };
}

export function subjectOf(
  session: Session,
  name: string,
  set: Representation,
  variables = session.document.variables,
): Subject {
  return { name, conversion: convert(set, session.options), variables };
}

const raised = (digits: string) => digits.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);

export function outcomeOf({ conversion, variables }: Subject): Pick<Built, 'sentence' | 'result'> {
  return {
    sentence: describeShape(conversion.shape).replace(/\^(\d+)/, (_, digits: string) => raised(digits)),
    result: { representation: conversion.input, variables },
  };
}
