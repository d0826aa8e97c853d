import { Select, TextField } from '../../ui/fields.tsx';
import { Fact, Facts } from '../../parts/parts.tsx';
import styles from './build.module.css';
import { choose, type Work } from './choices.ts';
import { presetsFor } from './presets.ts';
import { Rows } from './Rows.tsx';

const OWN = 'Your own map';

export function MapForm({ work: { map, outline } }: { readonly work: Work }) {
  if (!map || !outline) return null;
  const presets = presetsFor(outline.variables);
  const current = presets.find(({ matrix, offset }) => matrix === map.matrix && offset === map.offset);
  const labels = [...(current ? [] : [OWN]), ...presets.map(({ label }) => label)];
  return (
    <div className={styles.map}>
      <Facts>
        <Fact name="Preset">
          <Select
            label="Preset"
            value={current?.label ?? OWN}
            options={labels.map((label) => ({ value: label, label }))}
            onChange={(chosen) => choose({ map: presets.find(({ label }) => label === chosen) ?? map })}
          />
        </Fact>
        <Fact name="Matrix M">
          <Rows
            label="Matrix"
            value={map.matrix}
            onChange={(matrix) => choose({ map: { ...map, matrix } })}
          />
        </Fact>
        <Fact name="Offset t">
          <TextField
            label="Offset"
            value={map.offset}
            onChange={(offset) => choose({ map: { ...map, offset } })}
          />
        </Fact>
      </Facts>
    </div>
  );
}
