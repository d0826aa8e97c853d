import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solveLp } from '../solve.ts';
import { BEALE, kleeMinty, smallProgram } from '../testing/programs.ts';
import { dictionaryAt } from './dictionary.ts';
import { basisAfter, recordPrimal, recordSolver } from './record.ts';

const asChoices = ({ pivots }) => pivots.map(({ column, entering }) => ({ column, entering: entering.row }));

describe('a recorded walk', () => {
  it.each([
    ['dantzig', recordPrimal],
    ['bland', recordPrimal],
    ['dual-simplex', recordSolver],
    ['criss-cross', recordSolver],
  ])('by %s replays to the points that it passed, and ends at the plain answer', (rule, record) => {
    fc.assert(
      fc.property(smallProgram('H'), (program) => {
        const points = [];
        const { start, pivots, end } = record(program, rule, { onPoint: (point) => points.push(point) });
        const solution = solveLp(program);
        expect(end.status).toBe(solution.status);
        if (!start) return;
        const dictionaries = [start, ...pivots].map((_, k) =>
          dictionaryAt(program, basisAfter(start, pivots, k)),
        );
        expect(dictionaries.map(({ point }) => point)).toEqual(points);
        if (end.status !== 'infeasible') expect(dictionaries.at(-1).violated).toEqual([]);
        if (end.status === 'optimal') expect(dictionaries.at(-1).value).toEqual(solution.value);
      }),
      { numRuns: 300 },
    );
  });

  it('is the same when a student picks the pivots of a rule', () => {
    const walk = recordPrimal(kleeMinty(3), 'dantzig');
    expect(recordPrimal(kleeMinty(3), asChoices(walk))).toEqual(walk);
    expect(recordPrimal(kleeMinty(3), asChoices(walk).slice(0, 3)).end.status).toBe('open');
  });

  it('tells a student who has gone round in a cycle, and lets them go on', () => {
    const walk = recordPrimal(BEALE, 'dantzig');
    expect(walk.end).toEqual({ status: 'cycling', period: 6 });
    expect(recordPrimal(BEALE, asChoices(walk)).end).toEqual({ status: 'open', period: 6 });
  });

  it('stops at its limit, and not before', () => {
    expect(recordPrimal(kleeMinty(4), 'dantzig', { maxPivots: 15 }).end.status).toBe('optimal');
    const { pivots, end } = recordPrimal(kleeMinty(20), 'dantzig', { maxPivots: 15 });
    expect([pivots.length, end.status]).toEqual([15, 'limit']);
  });
});
