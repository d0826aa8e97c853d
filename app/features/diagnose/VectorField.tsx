import type { ReactNode } from 'react';
import { formatRational } from '../../../engine/numbers/rational.ts';
import type { Vector } from '../../../engine/numbers/vectors.ts';
import { CommitField } from '../../parts/CommitField.tsx';
import { askOrExplain } from '../../core/transport/client.ts';

interface VectorFieldProps {
  readonly label: string;
  readonly variables: readonly string[];
  readonly value: Vector | undefined;
  /** Emptying the field gives undefined. */
  readonly onChange: (value: Vector | undefined) => void;
  readonly after?: ReactNode;
}

export function VectorField({ label, variables, value, onChange, after }: VectorFieldProps) {
  return (
    <CommitField
      label={label}
      value={value ? `(${value.map(formatRational).join(', ')})` : ''}
      placeholder={`(${variables.join(', ')})`}
      onCommit={(text) =>
        text.trim() ? askOrExplain('typed.vector', text, onChange) : void onChange(undefined)
      }
      after={after}
    />
  );
}
