import { useEffect, useMemo, useState } from 'react';
import { useAnswer, type Answer } from '../../core/transport/use-answer.ts';
import { pageOf } from '../../core/transport/window.ts';
import type { Outline } from '../../core/worker/text.queries.ts';
import type { NamedValue } from '../../core/worker/writing.ts';
import { Cell, Label } from '../../parts/cells.tsx';
import { More, Note } from '../../parts/parts.tsx';
import { RowList } from '../../parts/RowList.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import { ValueTable } from '../../parts/ValueTable.tsx';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { arrange } from '../../core/arrangement.ts';
import { bothWays, TableTools, useArrangement } from '../../parts/TableTools.tsx';
import styles from './optimize.module.css';
import { RowTable } from './RowTable.tsx';
import { useFollowUpLane } from './use-lane.ts';
import type { RangedVariable, Ranges } from './worker/sensitivity.queries.ts';
import type { Route } from './worker/solution.ts';

/** A longer table scrolls within itself, and renders only the rows in view. */
const MAX_WHOLE_TABLE = 24;
const SORTINGS = [...bothWays('value', 'value'), ...bothWays('cost', 'reduced cost')];

function RangedVariables({ variables }: { readonly variables: readonly RangedVariable[] }) {
  const tools = useArrangement(variables.length);
  const { arrangement } = tools;
  const order = useMemo(() => {
    const keys = {
      value: (place: number) => variables[place].approximately,
      cost: (place: number) => variables[place].approximateCost,
    };
    const nameOf = (place: number) => variables[place].name;
    return arrangement ? arrange({ size: variables.length, nameOf, keys }, arrangement) : undefined;
  }, [variables, arrangement]);
  const paging = usePaging(variables.length, order);
  const page = { value: pageOf(paging.window, variables.length, (place) => variables[place]), stale: false };
  const columns = (
    <>
      <Label>Variable</Label> <Cell>Value</Cell> <Cell>Reduced cost</Cell> <Label>Cost range</Label>
    </>
  );
  return (
    <>
      <TableTools noun="variables" sortings={SORTINGS} {...{ tools, order }} />
      <RowList label="Variables" {...{ paging, page, columns }}>
        {({ name, value, reducedCost, range }) => (
          <>
            <Label>{name}</Label> <Cell>{value}</Cell> <Cell>{reducedCost}</Cell> <Label>{range}</Label>
          </>
        )}
      </RowList>
    </>
  );
}

interface RangingProps {
  readonly answer: Answer<Ranges | undefined>;
  readonly onShow: (shown: boolean) => void;
}

/** While this is unfolded, the tables under it have the report's columns. */
function Ranging({ answer, onShow }: RangingProps) {
  useEffect(() => {
    onShow(true);
    return () => onShow(false);
  }, [onShow]);
  const { value } = answer;
  return (
    <>
      <WorkStatus answer={answer} name="The sensitivity report" />
      <Note>
        Change one number at a time. Within its range, a cost leaves this point optimal
        {value?.unique === false && ' (other optimal points have other ranges)'}, and a right side (RHS) moves
        the optimum by its shadow price per unit.
      </Note>
    </>
  );
}

interface TablesProps {
  readonly outline: Outline;
  readonly route: Route;
  readonly values: readonly NamedValue[];
  readonly optimal: boolean;
  readonly degenerate: boolean;
  readonly stale: boolean;
}

/** The variables and the rows at the point, and on request how far their numbers may change. */
export function Tables({ outline, route, values, optimal, degenerate, stale }: TablesProps) {
  const [ranging, setRanging] = useState(false);
  const answer = useAnswer('sensitivity.ranges', ranging ? route : null, useFollowUpLane());
  const ranges = answer.value;
  return (
    <>
      {optimal && outline.kind === 'H' && (
        <More
          summary={`Sensitivity${outline.isRelaxation ? ' of the relaxation' : ''}: reduced costs and ranges`}
          topic="sensitivity"
        >
          <Ranging answer={answer} onShow={setRanging} />
        </More>
      )}
      <div
        className={styles.table}
        data-whole={values.length <= MAX_WHOLE_TABLE}
        data-stale={stale || answer.stale}
      >
        {ranges ? (
          <RangedVariables variables={ranges.variables} />
        ) : (
          <ValueTable label="Variables" values={values} heading={optimal ? 'Value' : 'Start'} />
        )}
      </div>
      <div className={styles.table} data-whole={outline.rows <= MAX_WHOLE_TABLE} data-stale={answer.stale}>
        <RowTable {...{ outline, route, optimal }} prices={ranges?.prices} />
      </div>
      {(degenerate || (ranges && ranges.twoSided.length > 0)) && (
        <Note>
          This optimum is degenerate: more rows are tight than it takes to fix the point.{' '}
          {!ranges
            ? 'A shadow price may then fail in either direction. Sensitivity gives the rate for each.'
            : ranges.twoSided.length > 0
              ? 'Where they differ, ↓ is the rate as the right side falls, and ↑ as it rises.'
              : 'Even so, each shadow price holds in both directions.'}
        </Note>
      )}
    </>
  );
}
