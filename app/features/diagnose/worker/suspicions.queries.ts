import {
  findSuspicions,
  type Coefficient,
  type Suspicion,
} from '../../../../engine/analyze/diagnose/suspicions.ts';
import type { Session } from '../../../core/worker/session.ts';
import { inputNotation } from '../../../core/worker/writing.ts';

/** A sentence, with the rows and the formulas in it set apart. */
export type Remark = readonly (string | { readonly row: number } | { readonly formula: string })[];

const MAX_REMARKS = 100;
const RELATIONS = {
  repeats: ' repeats ',
  'is-weaker': ' is parallel to, and says less than, ',
  contradicts: ' is parallel to, and contradicts, ',
};

function remarkOn(session: Session, suspicion: Suspicion): Remark {
  const named = (variable: number) => ({ formula: session.document.variables[variable] });
  switch (suspicion.kind) {
    case 'lone-variable': {
      const { variable, use, resembles } = suspicion;
      const place =
        use === 'none'
          ? ['in no constraint']
          : ['only in ', use === 'objective' ? 'the objective' : { row: use }];
      const guess = resembles === undefined ? [] : [' Is it ', named(resembles), '?'];
      return [named(variable), ' is used ', ...place, '.', ...guess];
    }
    case 'empty-row':
      return [
        { row: suspicion.row },
        ` has no variables, and ${suspicion.holds ? 'always' : 'never'} holds.`,
      ];
    case 'parallel-rows':
      return [{ row: suspicion.row }, RELATIONS[suspicion.relation], { row: suspicion.other }, '.'];
    case 'scale': {
      const { number } = session.cached(inputNotation);
      const end = ({ row, variable, value }: Coefficient) => [
        { formula: number(value) },
        ' for ',
        named(variable),
        ' in ',
        { row },
      ];
      const opening = 'The coefficients span more than nine orders of magnitude, from ';
      return [opening, ...end(suspicion.smallest), ' to ', ...end(suspicion.largest), '.'];
    }
  }
}

const isTypo = (suspicion: Suspicion) =>
  suspicion.kind === 'lone-variable' && suspicion.resembles !== undefined;
const suspicionsOf = ({ document, input }: Session) => (input.kind === 'H' ? findSuspicions(document) : []);

export function all(session: Session): { typos: Remark[]; others: Remark[]; unlisted: number } {
  const found = session.solved(suspicionsOf);
  // There is at most one remark on the scale, and a long list must not crowd it out.
  const others = found
    .filter((each) => !isTypo(each))
    .sort((a, b) => Number(b.kind === 'scale') - Number(a.kind === 'scale'));
  return {
    typos: found.filter(isTypo).map((each) => remarkOn(session, each)),
    others: others.slice(0, MAX_REMARKS).map((each) => remarkOn(session, each)),
    unlisted: Math.max(0, others.length - MAX_REMARKS),
  };
}
