import { count, list } from '../../../engine/formats/words.ts';
import { request } from '../../core/transport/client.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { Exact, Fact, Facts, Finding, Line, More, Note, Section } from '../../parts/parts.tsx';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Button } from '../../ui/Button.tsx';
import { applyMended } from './apply.ts';
import type { Runaway } from './worker/modelling.queries.ts';

const MAX_NAMED = 4;

function namesOf({ stops }: Runaway): string {
  const names = stops.slice(0, stops.length > MAX_NAMED ? MAX_NAMED - 1 : MAX_NAMED).map(({ name }) => name);
  return list(names.length < stops.length ? [...names, `${count(stops.length - names.length)} more`] : names);
}

function Stops({
  runaway: { direction, stops, improving },
  stale,
}: {
  readonly runaway: Runaway;
  readonly stale: boolean;
}) {
  const enough = stops.filter((stop) => stop.enough);
  const offered = (enough.length > 0 ? enough : stops).slice(0, MAX_NAMED);
  const effect = improving ? 'gives the program an optimum' : 'makes the set bounded';
  const add = (variable: number, text: string) =>
    void applyMended(request('modelling.withStop', variable), `Added ${text}. Put in the true limit.`);
  return (
    <>
      <Facts>
        <Fact name="Along">
          <Exact value={direction} />
        </Fact>
      </Facts>
      <Note>
        {enough.length > 0
          ? `${offered.length > 1 ? 'Any one of these bounds' : 'This bound'} ${effect}. Its number is only a stand-in:`
          : `No single bound ${effect}. ${offered.length > 1 ? 'Each of these' : 'This one'} stops this ray, and leaves another:`}
      </Note>
      <Line>
        {offered.map(({ variable, text }) => (
          <Button key={variable} disabled={stale} onClick={() => add(variable, text)}>
            Add {text}
          </Button>
        ))}
      </Line>
    </>
  );
}

/** Beside an optimum an unbounded region is no fault, and is folded away. */
export function HarmlessRunaway() {
  const { value: runaway, stale } = useAnswer('modelling.runaway', undefined);
  if (!runaway || runaway.improving) return null;
  return (
    <More summary="The region is unbounded, though the objective is not" topic="runaway">
      <Stops {...{ runaway, stale }} />
    </More>
  );
}

/** The few variables that can move without end. */
export function RunawaySection({ hasObjective }: { readonly hasObjective: boolean }) {
  const answer = useAnswer('modelling.runaway', undefined);
  const { value: runaway, stale } = answer;
  if (!runaway) return <WorkStatus answer={answer} name="The search for unbounded variables" />;
  if (hasObjective && !runaway.improving) return null;
  return (
    <Section stale={stale}>
      <Finding>
        <strong>
          {namesOf(runaway)} can run away{runaway.stops.length > 1 && ' together'}
          {runaway.improving && ', and the objective with ' + (runaway.stops.length > 1 ? 'them' : 'it')}.
        </strong>
      </Finding>
      <Stops {...{ runaway, stale }} />
    </Section>
  );
}
