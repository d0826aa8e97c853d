import { describe, expect, test } from 'vitest';
import { findInfeasibleSubset } from '../../../../engine/analyze/infeasible-subset.ts';
import { wholeMultipliers } from '../../../../engine/analyze/whole-multipliers.ts';
import { EXACT } from '../../../../engine/numbers/arithmetic.ts';
import { formatRational } from '../../../../engine/numbers/rational.ts';
import { changed, documentOf, LESSONS } from '../../../../examples/lessons.ts';
import { checkClaims, numbersIn } from '../../../../examples/testing/claims.ts';
import { checkGoal, checkMultipliers, checkSelection, findRow } from '../worker/gallery.queries.ts';
import { sessionOf } from '../../../core/worker/testing/sessions.ts';

const ROWS = /\brows? (\d(?:, \d)*(?: and \d)?)/gi;

function judge(lesson, { document, task: { goal } }, text) {
  const same = goal.sameAs && documentOf(lesson, goal.sameAs);
  return checkGoal(sessionOf(text), { goal, start: documentOf(lesson, document), same });
}

describe.each(LESSONS)('$id', (lesson) => {
  test.each(lesson.steps)(
    'the claims of $title hold, and cover its numbers',
    ({ document, claims, prose, task, show }) => {
      const walked = claims.twoPhase ?? claims.branching;
      if (walked) expect(show.state.steps.index).toBe(walked.step);
      const { of, ...own } = claims;
      for (const [name, facts] of [[document, own], ...Object.entries(of ?? {})]) {
        const text = documentOf(lesson, name);
        checkClaims(facts, sessionOf(text).conversion, text);
      }
      const said = [prose, task?.ask, task?.hint, task?.done].join(' ');
      const known = numbersIn(
        `0 1 ${JSON.stringify(lesson.steps.map((step) => step.claims))} ${documentOf(lesson, document)}`,
      );
      expect(numbersIn(said.replace(ROWS, '')).filter((number) => !known.includes(number))).toEqual([]);
    },
  );

  test.each(lesson.steps.filter(({ task }) => task))(
    'the task of $title takes its solution, and no less',
    (step) => {
      const { task } = step;
      const start = documentOf(lesson, step.document);
      const session = sessionOf(start);
      if (task.goal) {
        expect(judge(lesson, step, start)).toEqual({ right: false, remark: expect.any(String) });
        expect(judge(lesson, step, changed(start, task.solution))).toEqual({ right: true });
        const right = task.options?.filter((option) => judge(lesson, step, changed(start, option)).right);
        if (right) expect(right).toMatchObject([task.solution]);
      } else if (task.select) {
        const rows = session.conversion.output.rows.map((_, row) => ({ kind: 'output', row }));
        const right = rows.filter(
          (selection) => checkSelection(session, { wanted: task.select, selection }).right,
        );
        expect(right).toEqual([findRow(session, task.select)]);
      } else {
        const check = (typed) => checkMultipliers(session, { ...task.combine, start, typed }).right;
        const { solution } = task.combine;
        expect([check(solution), check(solution.map(() => '')), check(solution.with(0, '7'))]).toEqual([
          true,
          false,
          false,
        ]);
      }
    },
  );
});

const lessonOf = (id) => LESSONS.find((lesson) => lesson.id === id);

test('a goal takes any right answer, and says what is wrong with another', () => {
  const lesson = lessonOf('h-and-v');
  const [, , cut, points] = lesson.steps;
  const after = (step, line) => judge(lesson, step, documentOf(lesson, step.document) + line);
  expect(after(cut, 'y <= 5/2').right).toBe(true);
  expect(after(cut, 'x <= 3').remark).toBe('The set has 5 vertices.');
  expect(after(cut, 'x <= -1').remark).toBe('Now the set is empty.');
  expect(after(cut, 'z <= 1').remark).toBe('Keep to the 2 variables of this step.');
  expect(judge(lesson, cut, 'x >= 0\ny >= 1').remark).toBe('Keep the row `y >= 0` as it was.');
  expect(after(points, '(2, 4)').remark).toBe('Your set holds (2, 4), and should not.');
});

test('multipliers may be scaled, but not negative, weak or unreadable', () => {
  const lesson = lessonOf('duality');
  const check = (...typed) =>
    checkMultipliers(sessionOf(''), {
      ...lesson.steps[2].task.combine,
      start: documentOf(lesson, 'primal'),
      typed,
    });
  expect(check('1', '3', '')).toEqual({ right: true, sum: '4x + 6y <= 36' });
  expect(check('1', '0', '1')).toMatchObject({
    right: false,
    sum: '2x + 3y <= 21',
    remark: expect.stringContaining('too weak'),
  });
  expect(check('0', '3', '-1').remark).toMatch(/negative/);
  expect(check('1/0', '', '').remark).toMatch(/type a number/);
});

test('the contradiction that the Farkas lesson asks for is not the one on the page', () => {
  const lesson = lessonOf('farkas');
  const { document, task } = lesson.steps[3];
  const { conflict } = findInfeasibleSubset(sessionOf(documentOf(lesson, document)).input);
  expect(conflict.rows.map((row) => row + 1)).not.toEqual(task.combine.rows);
});

test('the sum that the Farkas lesson quotes is the one on the page', () => {
  const lesson = lessonOf('farkas');
  const { document, claims } = lesson.steps[2];
  const { conflict } = findInfeasibleSubset(sessionOf(documentOf(lesson, document)).input);
  const { multipliers } = wholeMultipliers(conflict.multipliers);
  expect(multipliers.map(formatRational)).toEqual(claims.combination.multipliers);
});

test.each([
  ['fractions', '1/2'],
  ['decimals', '0.5'],
])('in %s, a task is judged alike and answered in kind', (numbers, half) => {
  const start = 'maximize x\nx >= 0\nwood: 2x <= 1\nlabour: x <= 1';
  const session = sessionOf(start, EXACT, numbers);
  const remark = (goal) => checkGoal(session, { goal, start }).remark;
  const combine = (typed) =>
    checkMultipliers(session, { start, rows: [2], proves: 'x <= 1/2', typed: [typed] });
  expect(findRow(session, 'point (1/2)')).toEqual({ kind: 'output', row: 1 });
  expect(remark({ lp: { status: 'optimal', value: '1/2' } })).toBeUndefined();
  expect(remark({ lp: { status: 'optimal', value: '1' } })).toBe(`That makes the best value ${half}.`);
  expect(remark({ needs: 3 })).toBe('That leaves labour redundant.');
  expect(combine(half)).toEqual({ right: true, sum: `x <= ${half}` });
  expect(combine('half').remark).toMatch(/^For wood,/);
});

test('in the duality lesson, only one vertex does better than 15', () => {
  const { rows } = sessionOf(documentOf(lessonOf('duality'), 'primal')).conversion.output;
  expect(rows.map(([, x, y]) => 2n * x.num + 3n * y.num).filter((value) => value > 15n)).toEqual([18n]);
});
