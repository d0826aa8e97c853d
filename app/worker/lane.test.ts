import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { GRACE_MS, Lane } from './lane.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const settle = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

function setUp(options = {}) {
  const engines = [];
  const calls = [];
  const startEngine = () => {
    const engine = {
      terminated: false,
      terminate: () => (engine.terminated = true),
      run: (request, report) =>
        new Promise((resolve, reject) => {
          calls.push({ ...request, report, reject, answer: (value) => resolve({ status: 'ready', value }) });
          queueMicrotask(() => report('started'));
        }),
    };
    engines.push(engine);
    return engine;
  };
  const lane = new Lane({ text: 'first' }, { startEngine, ...options });
  const watch = (name, args) => {
    const view = {};
    view.stop = lane.watch(name, args, (state) => (view.state = state));
    return view;
  };
  return { lane, engines, calls, watch };
}

test('equal queries share one job, and the text is sent once', async () => {
  const { calls, watch } = setUp();
  const views = [watch('a', [1n]), watch('a', [1n]), watch('a', [2n])];
  calls[0].answer('one');
  await settle();
  expect(views.map(({ state }) => state.value)).toEqual(['one', 'one', undefined]);
  expect(calls.map(({ source }) => source?.text)).toEqual(['first', undefined]);
});

test('a job abandoned while it waits never runs', async () => {
  const { calls, watch } = setUp();
  watch('a');
  watch('b').stop();
  watch('c');
  calls[0].answer();
  await settle();
  expect(calls.map(({ name }) => name)).toEqual(['a', 'c']);
});

test('short outdated work is left to finish, and its result is dropped', async () => {
  const { lane, engines, calls, watch } = setUp();
  const old = watch('a');
  lane.setSource({ text: 'second' });
  const current = watch('a');
  calls[0].answer('old');
  await settle();
  expect([old.state.status, current.state.status]).toEqual(['cancelled', 'working']);
  expect(calls[1].source.text).toBe('second');
  expect(engines.map(({ terminated }) => terminated)).toEqual([false]);
});

test('typing terminates long work at once', async () => {
  const { lane, engines, calls, watch } = setUp({ sharedWork: true });
  watch('a');
  await settle(GRACE_MS);
  lane.setSource({ text: 'second' });
  watch('a');
  expect(engines.map(({ terminated }) => terminated)).toEqual([true, false]);
  expect(calls[1].source.text).toBe('second');
});

test.each([
  [false, true],
  [true, false],
])(
  'when sharedWork is %s, long work that lost its view is terminated: %s',
  async (sharedWork, terminated) => {
    const { engines, watch } = setUp({ sharedWork });
    watch('a').stop();
    await settle(GRACE_MS);
    expect(engines[0].terminated).toBe(terminated);
  },
);

test('cancelled shared work stays cancelled until it is retried', async () => {
  const { lane, calls, watch } = setUp({ sharedWork: true });
  const views = [watch('a'), watch('b')];
  calls[0].report({ task: 'Converting', done: 1, total: 9 });
  expect(views[1].state.progress.done).toBe(1);
  lane.cancel();
  views.push(watch('c'));
  expect(views.map(({ state }) => state.status)).toEqual(['cancelled', 'cancelled', 'cancelled']);
  expect(calls).toHaveLength(1);
  lane.retry();
  calls[1].answer(7);
  await settle();
  expect(views[0].state.value).toBe(7);
});

test('a crash fails its job, is reported, and the next job gets a new worker with the text', async () => {
  const onCrash = vi.fn();
  const { engines, calls, watch } = setUp({ onCrash });
  const views = [watch('a'), watch('b')];
  calls[0].reject(new Error('out of memory'));
  await settle();
  expect(views[0].state.error).toEqual({ code: 'crash', message: 'out of memory' });
  expect(onCrash).toHaveBeenCalledWith('out of memory');
  expect(engines).toHaveLength(2);
  expect(calls[1]).toMatchObject({ name: 'b', source: { text: 'first' } });
});
