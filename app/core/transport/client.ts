import { announce } from '../../ui/messages.ts';
import { useStore, type State } from '../store.ts';
import { laneOf, type ArgsOf, type LaneName, type QueryName, type ResultOf } from './queries.ts';
import { Lane, type LaneOptions } from './lane.ts';
import type { Outcome, Source } from './protocol.ts';
import { startEngine } from './spawn.ts';

const MEND_FIRST = 'Mend the error in the text first.';

const sourceOf = ({ text, settings, insistedOn }: State): Source => ({
  text,
  settings,
  insists: insistedOn === text,
});

function createLane(options: Partial<LaneOptions> = {}): Lane {
  return new Lane(sourceOf(useStore.getState()), {
    startEngine,
    ...options,
    onCrash: (cause) =>
      announce(`The engine crashed and has been replaced. Your text is safe. (${cause})`, 'danger'),
  });
}

// The picture of a large result, or a volume, takes far longer than a page of rows.
const conversion = createLane({ sharedWork: true, isCostly: (name) => /^(?:scene|volume)/.test(name) });
/** With fewer cores than this, more busy workers would take them from the page and the conversion. */
const CORES_FOR_ALL_LANES = 4;
const givesWayTo = globalThis.navigator?.hardwareConcurrency < CORES_FOR_ALL_LANES ? conversion : undefined;

export const lanes: Record<LaneName, Lane> = {
  text: createLane({ sharedWork: true }),
  conversion,
  rows: createLane({ givesWayTo }),
  lp: createLane(),
  integer: createLane(),
  extra: createLane({ givesWayTo }),
  shadow: createLane(),
  ranges: createLane({ sharedWork: true }),
};

useStore.subscribe((state, before) => {
  if (state.revision === before.revision) return;
  for (const lane of Object.values(lanes)) lane.setSource(sourceOf(state));
});

/** Asks once, about the text as it is now. The outcome is `cancelled` if the text changes first. */
export async function ask<N extends QueryName>(
  name: N,
  args: ArgsOf<N>,
  lane = laneOf(name),
): Promise<Outcome<ResultOf<N>>> {
  let stop: (() => void) | undefined;
  const outcome = await new Promise<Outcome>((resolve) => {
    stop = lanes[lane].watch(name, args, (state) => state.status !== 'working' && resolve(state));
  });
  stop?.();
  return outcome as Outcome<ResultOf<N>>;
}

/** `ask` for something the user has just requested: says why if there is no answer. */
export async function request<N extends QueryName>(
  name: N,
  args: ArgsOf<N>,
  lane?: LaneName,
): Promise<ResultOf<N> | undefined> {
  const outcome = await ask(name, args, lane);
  if (outcome.status === 'failed') announce(outcome.error.message, 'danger');
  if (outcome.status === 'unreadable') announce(MEND_FIRST, 'warning');
  return outcome.status === 'ready' ? outcome.value : undefined;
}

/** `ask` for what was typed in a field: hands the answer to `take`, or returns the message to show there. */
export async function askOrExplain<N extends QueryName>(
  name: N,
  args: ArgsOf<N>,
  take: (value: ResultOf<N>) => void,
): Promise<string | undefined> {
  const outcome = await ask(name, args);
  if (outcome.status === 'ready') take(outcome.value);
  if (outcome.status === 'failed') return outcome.error.message;
  return outcome.status === 'unreadable' ? MEND_FIRST : undefined;
}

/** Answers that take longer than this do not hold up the text. */
const MAX_WAIT_MS = 300;

/**
 * An answer to an earlier text is dropped, so edits that came faster than answers would leave the page still.
 * A lane answers in order: once it has answered this, it has answered what the page asked.
 */
export async function answersDrawn(names: readonly LaneName[]): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  await Promise.race([
    Promise.all(names.map((lane) => ask('text.lineOfRow', 0, lane))),
    new Promise((resolve) => setTimeout(resolve, MAX_WAIT_MS)),
  ]);
}
