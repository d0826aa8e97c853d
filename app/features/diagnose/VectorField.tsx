import type { ReactNode } from 'react';
import type { Vector } from '../../../engine/numbers/vectors.ts';
import { CommitField } from '../../parts/CommitField.tsx';
import { askOrExplain } from '../../core/transport/client.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { Formula, Note } from '../../parts/parts.tsx';

/** A longer text may not fit in the field, and is repeated under it. */
const MAX_FIELD_LENGTH = 26;

interface VectorFieldProps {
  readonly label: string;
  readonly value: Vector | undefined;
  /** Emptying the field gives undefined. */
  readonly onChange: (value: Vector | undefined) => void;
  readonly after?: ReactNode;
}

/** Coordinates go by name unless the variables are plain, since the columns need not be in the order typed. */
export function VectorField({ label, value, onChange, after }: VectorFieldProps) {
  const shown = useAnswer('typed.vectorText', value ?? null).value ?? '';
  const pattern = useAnswer('typed.pattern', undefined).value;
  return (
    <>
      <CommitField
        label={label}
        value={shown}
        placeholder={pattern}
        onCommit={(text) =>
          text.trim() ? askOrExplain('typed.vector', text, onChange) : void onChange(undefined)
        }
        after={after}
      />
      {shown.length > MAX_FIELD_LENGTH && (
        <Note>
          <Formula>{shown}</Formula>
        </Note>
      )}
    </>
  );
}
