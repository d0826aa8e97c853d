import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { GRACE_MS, Lane, MAX_YIELD_MS } from './lane.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const settle = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

function setUp(options = {}) {
  const engines = [];
  const batches = [];
  const startEngine = () => {
    const engine = {
      terminated: false,
      terminate: () => (engine.terminated = true),
      run: ({ queries, source }, report) =>
        new Promise((handBack, reject) => {
          let left = queries.length;
          const answer = (value) => {
            report({ status: 'ready', value });
            if (--left === 0) handBack();
            else report('started');
            return settle();
          };
          batches.push({ names: queries.map(({ name }) => name), source, report, reject, handBack, answer });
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
  const sent = () => batches.map(({ names }) => names.join(''));
  return { lane, engines, batches, watch, sent };
}

test('equal queries share one job, and each answer is shown as it comes', async () => {
  const { batches, watch, sent } = setUp();
  const views = [watch('a', [1n]), watch('a', [1n]), watch('a', [2n])];
  await settle();
  await batches[0].answer('one');
  expect(views.map(({ state }) => state.value)).toEqual(['one', 'one', undefined]);
  expect(sent()).toEqual(['aa']);
});

test('the text is sent once, and a job abandoned while it waits never runs', async () => {
  const { batches, watch, sent } = setUp();
  watch('a');
  await settle();
  const abandoned = watch('b');
  watch('c');
  await settle();
  abandoned.stop();
  await batches[0].answer();
  expect(sent()).toEqual(['a', 'c']);
  expect(batches.map(({ source }) => source?.text)).toEqual(['first', undefined]);
});

test('what the worker hands back is sent again if it is still wanted', async () => {
  const { batches, watch, sent } = setUp();
  const views = ['a', 'b', 'c'].map((name) => watch(name));
  await settle();
  views[1].stop();
  await batches[0].answer(1);
  batches[0].handBack();
  await settle();
  await batches[1].answer(3);
  expect(sent()).toEqual(['abc', 'c']);
  expect(views[2].state.value).toBe(3);
});

test('costly queries go last', async () => {
  const { watch, sent } = setUp({ isCostly: (name) => name === 'a' });
  for (const name of 'abc') watch(name);
  await settle();
  expect(sent()).toEqual(['bca']);
});

test('short outdated work is left to finish, and its result is dropped', async () => {
  const { lane, engines, batches, watch } = setUp();
  const old = watch('a');
  await settle();
  lane.setSource({ text: 'second' });
  const current = watch('a');
  await batches[0].answer('old');
  expect([old.state.status, current.state.status]).toEqual(['cancelled', 'working']);
  expect(batches[1].source.text).toBe('second');
  expect(engines.map(({ terminated }) => terminated)).toEqual([false]);
});

test('typing terminates long work at once', async () => {
  const { lane, engines, batches, watch } = setUp({ sharedWork: true });
  watch('a');
  await settle(GRACE_MS);
  lane.setSource({ text: 'second' });
  watch('a');
  await settle();
  expect(engines.map(({ terminated }) => terminated)).toEqual([true, false]);
  expect(batches[1].source.text).toBe('second');
});

test.each([
  [false, true],
  [true, false],
])(
  'when sharedWork is %s, long work that lost its view is terminated: %s',
  async (sharedWork, terminated) => {
    const { engines, watch } = setUp({ sharedWork });
    const view = watch('a');
    await settle();
    view.stop();
    await settle(GRACE_MS);
    expect(engines[0].terminated).toBe(terminated);
  },
);

test('cancelled shared work stays cancelled until it is retried', async () => {
  const { lane, batches, watch } = setUp({ sharedWork: true });
  const views = [watch('a'), watch('b')];
  await settle();
  batches[0].report({ task: 'Converting', done: 1, total: 9 });
  expect(views[1].state.progress.done).toBe(1);
  lane.cancel();
  views.push(watch('c'));
  await settle();
  expect(views.map(({ state }) => state.status)).toEqual(['cancelled', 'cancelled', 'cancelled']);
  expect(batches).toHaveLength(1);
  lane.retry();
  await settle();
  await batches[1].answer(7);
  expect(views[0].state.value).toBe(7);
});

test('a crash fails its job, is reported, and the next job gets a new worker with the text', async () => {
  const onCrash = vi.fn();
  const { engines, batches, watch } = setUp({ onCrash });
  const views = [watch('a'), watch('b')];
  await settle();
  batches[0].reject(new Error('out of memory'));
  await settle();
  expect(views[0].state.error).toEqual({ code: 'crash', message: 'out of memory' });
  expect(onCrash).toHaveBeenCalledWith('out of memory');
  expect(engines).toHaveLength(2);
  expect(batches[1]).toMatchObject({ names: ['b'], source: { text: 'first' } });
});

test.each([
  ['has answered', (first) => first.batches[0].answer()],
  ['is cancelled', (first) => first.lane.cancel()],
  ['has taken too long', () => settle(MAX_YIELD_MS)],
])('a lane that gives way begins when the other %s', async (_, release) => {
  const first = setUp({ sharedWork: true });
  const second = setUp({ givesWayTo: first.lane });
  for (const { lane, watch } of [second, first]) {
    lane.setSource({ text: 'second' });
    watch('a');
  }
  await settle();
  expect([first.sent(), second.sent()]).toEqual([['a'], []]);
  await release(first);
  await settle();
  expect(second.sent()).toEqual(['a']);
});

test('a job can be cancelled while its lane gives way', async () => {
  const first = setUp();
  const second = setUp({ givesWayTo: first.lane });
  second.lane.setSource({ text: 'second' });
  first.watch('a');
  const view = second.watch('b');
  await settle();
  second.lane.cancel();
  await settle(MAX_YIELD_MS);
  expect([view.state.status, second.sent()]).toEqual(['cancelled', []]);
});
