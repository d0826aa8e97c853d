import type { NamedOrder } from '../../../engine/convert/trace.ts';
import { Button } from '../../ui/Button.tsx';
import { Select } from '../../ui/fields.tsx';
import { More } from '../../parts/parts.tsx';
import type { Outline } from '../../core/worker/text.queries.ts';
import type { Plan } from './worker/step.ts';
import { IntegerSettings } from './IntegerControls.tsx';
import { returnKeys, useKeysAfterChoice } from './keys.ts';
import { ORDER_NAMES } from './orders.ts';
import styles from './panel.module.css';
import { SimplexSettings } from './SimplexSettings.tsx';
import { restart, useWalkthrough } from './state.ts';
import { useAlgorithm } from './use-step.ts';

const ALGORITHMS: readonly { value: Plan['algorithm']; label: string }[] = [
  { value: 'conversion', label: 'Double description' },
  { value: 'simplex', label: 'Simplex' },
  { value: 'branch-and-bound', label: 'Branch and bound' },
  { value: 'gomory', label: 'Gomory cuts' },
  { value: 'elimination', label: 'Fourier–Motzkin' },
];

const ORDERS = Object.entries(ORDER_NAMES).map(([value, label]) => ({ value: value as NamedOrder, label }));

/** More buttons than this would push the step out of sight. */
const MAX_UNFOLDED = 6;

interface VariablesProps {
  readonly outline: Outline;
  readonly chosen: readonly number[];
}

/** They go in the order in which they are pressed. Releasing the only one moves on to the variable before it. */
function Variables({ outline: { variables: names, order }, chosen }: VariablesProps) {
  const toggle = (variable: number) => {
    const next = chosen.includes(variable)
      ? chosen.filter((other) => other !== variable)
      : [...chosen, variable];
    restart({ variables: next.length > 0 ? next : [order.at(order.indexOf(variable) - 1) ?? variable] });
  };
  return (
    <div role="group" aria-label="Variables to eliminate" className={styles.variables} onClick={returnKeys}>
      {order.map((variable) => (
        <Button key={variable} aria-pressed={chosen.includes(variable)} onClick={() => toggle(variable)}>
          {names[variable]}
          {chosen.length > 1 && chosen.includes(variable) && <small>{chosen.indexOf(variable) + 1}</small>}
        </Button>
      ))}
    </div>
  );
}

interface SettingsProps {
  readonly outline?: Outline;
  readonly eliminated?: readonly number[];
}

export function Settings({ outline, eliminated = [] }: SettingsProps) {
  const algorithm = useAlgorithm() ?? 'conversion';
  const order = useWalkthrough((state) => state.order);
  const variables = useWalkthrough((state) => state.variables);
  const handover = useKeysAfterChoice();
  const solvable = outline?.kind === 'H';
  const all = outline?.variables.length ?? 0;
  const chosen = variables?.every((j) => j < all) ? variables : eliminated;
  return (
    <div className={styles.settings} {...handover}>
      <span>Method</span>
      <Select
        label="Method"
        value={algorithm}
        options={ALGORITHMS}
        onChange={(algorithm) => restart({ algorithm })}
      />
      {algorithm === 'conversion' && (
        <>
          <span>Order</span>
          <Select label="Order" value={order} options={ORDERS} onChange={(order) => restart({ order })} />
        </>
      )}
      {algorithm === 'simplex' && solvable && <SimplexSettings />}
      {(algorithm === 'branch-and-bound' || algorithm === 'gomory') && outline?.isRelaxation && (
        <IntegerSettings algorithm={algorithm} />
      )}
      {algorithm === 'elimination' && solvable && (
        <>
          <span>Eliminate</span>
          {all > MAX_UNFOLDED ? (
            <More summary={`${chosen.length} of ${all} variables`}>
              <Variables {...{ outline, chosen }} />
            </More>
          ) : (
            <Variables {...{ outline, chosen }} />
          )}
        </>
      )}
    </div>
  );
}
