import { formatRational, type Runaway, type Stop } from '../../../engine/index.ts';
import { fromOne } from '../../json.ts';

const MAX_LISTED = 12;

export function runawayJson(runaway: Runaway): object {
  const stops = runaway.stops.map((stop) => ({ ...stop, variable: stop.variable + 1 }));
  return { ...runaway, variables: fromOne(runaway.variables), stops };
}

export function runawayLines({ stops, improving }: Runaway, variables: readonly string[]): string[] {
  const listed = (some: readonly Stop[], word: (stop: Stop) => string) =>
    some.slice(0, MAX_LISTED).map(word).join(', ') +
    (some.length > MAX_LISTED ? ` and ${some.length - MAX_LISTED} more` : '');
  const bounds = (some: readonly Stop[]) =>
    `${some.length > 1 ? 'any one of ' : ''}${listed(some, ({ variable, side, value }) => `${variables[variable]} ${side === 'upper' ? '<=' : '>='} ${formatRational(value)}`)}`;
  const enough = stops.filter((stop) => stop.enough);
  const goal = improving ? 'give an optimum' : 'bound the set';
  return [
    `runs away: ${listed(stops, ({ variable, side }) => `${variables[variable]} ${side === 'upper' ? 'up' : 'down'}`)}`,
    enough.length > 0
      ? `one bound would ${goal}, such as ${bounds(enough)}`
      : `no one bound would ${goal}: other directions remain after ${bounds(stops)}`,
  ];
}
