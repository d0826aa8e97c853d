import { useShallow } from 'zustand/react/shallow';
import { More } from '../../parts/parts.tsx';
import { Select } from '../../ui/fields.tsx';
import { useKeysAfterChoice } from './keys.ts';
import styles from './panel.module.css';
import { restart, setNotation, useWalkthrough } from './state.ts';

const METHODS = [
  { value: 'two-phase', label: 'Primal, two-phase' },
  { value: 'big-m', label: 'Primal, big M' },
  { value: 'dual', label: 'Dual' },
  { value: 'dual-primal', label: 'Dual, then primal' },
  { value: 'criss-cross', label: 'Criss-cross' },
] as const;

const RULES = [
  { value: 'dantzig', label: 'Dantzig’s rule' },
  { value: 'bland', label: 'Bland’s rule' },
  { value: 'student', label: 'I pick the pivots' },
] as const;

const LAYOUTS = [
  { value: 'tableau', label: 'Tableau' },
  { value: 'dictionary', label: 'Dictionary' },
] as const;

const OBJECTIVE_ROWS = [
  { value: 'z-c', label: 'zⱼ − cⱼ, on top' },
  { value: 'c-z', label: 'cⱼ − zⱼ, below' },
] as const;

const NAMINGS = [
  { value: 'rows', label: 's, e, a, by row name' },
  { value: 'letters', label: 's₁, e₂, a₂' },
  { value: 'numbered', label: 'x₃, x₄, x₅' },
] as const;

/** Lines of the settings' grid. */
export function SimplexSettings() {
  const method = useWalkthrough((state) => state.method);
  const rule = useWalkthrough((state) => state.rule);
  return (
    <>
      <span>Variant</span>
      <Select label="Variant" value={method} options={METHODS} onChange={(method) => restart({ method })} />
      {method !== 'criss-cross' && (
        <>
          <span>Rule</span>
          <Select label="Rule" value={rule} options={RULES} onChange={(rule) => restart({ rule })} />
        </>
      )}
    </>
  );
}

export function NotationSettings() {
  const { layout, objectiveRow, naming } = useWalkthrough(
    useShallow(({ layout, objectiveRow, naming }) => ({ layout, objectiveRow, naming })),
  );
  const handover = useKeysAfterChoice();
  return (
    <More summary="Notation">
      <div className={styles.settings} {...handover}>
        <span>Layout</span>
        <Select
          label="Layout"
          value={layout}
          options={LAYOUTS}
          onChange={(layout) => setNotation({ layout })}
        />
        {layout === 'tableau' && (
          <>
            <span>Objective row</span>
            <Select
              label="Objective row"
              value={objectiveRow}
              options={OBJECTIVE_ROWS}
              onChange={(objectiveRow) => setNotation({ objectiveRow })}
            />
          </>
        )}
        <span>Slack names</span>
        <Select
          label="Slack names"
          value={naming}
          options={NAMINGS}
          onChange={(naming) => setNotation({ naming })}
        />
      </div>
    </More>
  );
}
