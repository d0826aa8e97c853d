import { useMemo, useState } from 'react';
import type { OutputFormat } from '../../../../engine/formats/write.ts';
import { useStore } from '../../../core/store.ts';
import { useAnswer } from '../../../core/transport/use-answer.ts';
import { Choices, type Choice } from './Choices.tsx';
import { exported } from './exported.ts';
import { FileView } from './FileView.tsx';

const FORMATS: Record<OutputFormat, Omit<Choice<unknown>, 'value'>> = {
  polyhedra: { label: 'Polyhedra format', use: 'for cddlib and lrs' },
  algebra: { label: 'Algebra', use: 'as you would write it' },
  json: { label: 'JSON', use: 'matrices, with exact numbers' },
  csv: { label: 'CSV', use: 'for a spreadsheet' },
  latex: { label: 'LaTeX', use: 'for amsmath' },
  lp: { label: 'CPLEX LP', use: 'for a solver' },
  mps: { label: 'MPS', use: 'for any solver' },
  porta: { label: 'PORTA', use: 'without names' },
};
const CHOICES = (Object.keys(FORMATS) as OutputFormat[]).map((value) => ({ value, ...FORMATS[value] }));
const AS_TYPED = { value: 'typed', label: 'As typed', use: 'the text, with all comments' } as const;

export function ResultExports() {
  const [format, setFormat] = useState<OutputFormat>('polyhedra');
  const answer = useAnswer('export.result', format, 'conversion');
  return (
    <>
      <Choices label="Format" value={format} choices={CHOICES} onChange={setFormat} />
      <FileView file={answer.fresh} answer={answer} />
    </>
  );
}

/** The text as typed needs no engine, so it can be had whatever has gone wrong. */
export function InputExports() {
  const [format, setFormat] = useState<OutputFormat | 'typed'>('typed');
  const text = useStore((state) => state.text);
  const typed = useMemo(() => exported(text, 'txt'), [text]);
  const answer = useAnswer('export.input', format === 'typed' ? null : format, 'text');
  return (
    <>
      <Choices label="Format" value={format} choices={[AS_TYPED, ...CHOICES]} onChange={setFormat} />
      <FileView file={format === 'typed' ? typed : answer.fresh} answer={answer} />
    </>
  );
}
