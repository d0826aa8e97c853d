import type { Lens, LensKind } from '../../../../engine/drawing/lens.ts';
import type { Picture } from '../../../../engine/drawing/picture.ts';
import { formatRational, rational } from '../../../../engine/numbers/rational.ts';
import { Button } from '../../../ui/Button.tsx';
import { Select } from '../../../ui/fields.tsx';
import { fitView, setView, useStore } from '../../../core/store.ts';
import { useRowNames } from '../../../core/use-row-names.ts';
import type { Shown } from '../../../parts/worker/scene.queries.ts';
import styles from '../picture.module.css';
import { ExactSlider } from './ExactSlider.tsx';

const NAMES: Record<Exclude<LensKind, 'direct'>, string> = {
  hull: 'Affine hull',
  even: 'Evened out',
  schlegel: 'Schlegel diagram',
  projection: 'Projection',
  slice: 'Slice',
  conflict: 'Contradiction',
};
const AXIS_NAMES = ['First axis', 'Second axis', 'Third axis'];

type Kept = Required<Extract<Lens, { kind: 'projection' | 'slice' }>>;

interface AxisChoicesProps {
  readonly keep: readonly number[];
  readonly variables: readonly string[];
  readonly onChange: (keep: readonly number[]) => void;
}

export function AxisChoices({ keep, variables, onChange }: AxisChoicesProps) {
  const options = variables.map((label, j) => ({ value: String(j), label }));
  const choose = (place: number, value: string) => {
    const chosen = Number(value);
    // A coordinate that another axis has changes places with this one's.
    const swapped = keep.map((j) => (j === chosen ? (keep[place] ?? j) : j));
    onChange(value === '' ? keep.slice(0, 2) : swapped.toSpliced(place, 1, chosen));
  };
  const third = options.filter((_, j) => keep.length === 3 || !keep.includes(j));
  return AXIS_NAMES.slice(0, variables.length - 1).map((label, place) => (
    <Select
      key={label}
      label={label}
      value={String(keep[place] ?? '')}
      options={place === 2 ? [...third, { value: '', label: 'none' }] : options}
      onChange={(value) => choose(place, value)}
    />
  ));
}

function SliceSliders({
  lens,
  shown,
}: {
  readonly lens: Extract<Kept, { kind: 'slice' }>;
  readonly shown: Shown;
}) {
  // The requested lens runs ahead of the picture while a slider moves.
  const requested = useStore((state) => state.view.lens);
  const at = requested?.kind === 'slice' && requested.at?.length === lens.at.length ? requested.at : lens.at;
  return (
    <div className={styles.sliders}>
      {shown.ranges?.map(
        ([low, high], j) =>
          !lens.keep.includes(j) && (
            <ExactSlider
              key={j}
              label={shown.variables[j]}
              value={rational(at[j])}
              decimals={shown.decimals}
              {...{ low, high }}
              onChange={(value) => setView({ lens: { ...lens, at: at.with(j, formatRational(value)) } })}
            />
          ),
      )}
    </div>
  );
}

function FacetChoice({ facet, shown }: { readonly facet: number; readonly shown: Shown }) {
  const selection = useStore((state) => state.selection);
  const names = useRowNames();
  const facets = shown.facets ?? [];
  const side = shown.inputKind === 'H' ? 'input' : 'output';
  const selected = facets.find(
    ({ row }) => selection?.kind === side && selection.row === row && row !== facet,
  );
  const through = (row: number) => fitView({ lens: { kind: 'schlegel', facet: row } });
  return (
    <>
      <Select
        label="Facet to look through"
        value={String(facet)}
        options={facets.map(({ row, text }) => ({
          value: String(row),
          label: `${(side === 'input' && names[row]) || row + 1}: ${text}`,
        }))}
        onChange={(row) => through(Number(row))}
      />
      {selected && <Button onClick={() => through(selected.row)}>Look through the selected facet</Button>}
    </>
  );
}

export function LensControls({
  shown,
  picture: { lens },
}: {
  readonly shown: Shown;
  readonly picture: Picture;
}) {
  if (shown.lenses.length < 2) return null;
  return (
    <>
      <div className={styles.lens}>
        <Select
          label="View"
          value={lens.kind}
          options={shown.lenses.map((kind) => ({
            value: kind,
            label: kind === 'direct' ? `${shown.variables.length}D view` : NAMES[kind],
          }))}
          onChange={(kind) => fitView({ lens: kind === shown.lenses[0] ? null : { kind } })}
        />
        {lens.kind === 'schlegel' && <FacetChoice facet={lens.facet} shown={shown} />}
        {(lens.kind === 'projection' || lens.kind === 'slice') && (
          <AxisChoices
            keep={lens.keep}
            variables={shown.variables}
            onChange={(keep) => fitView({ lens: { ...lens, keep } })}
          />
        )}
      </div>
      {lens.kind === 'slice' && <SliceSliders {...{ lens, shown }} />}
    </>
  );
}
