import { useState } from 'react';
import { Line, More, Note } from '../../parts/parts.tsx';
import { Button } from '../../ui/Button.tsx';
import { Select, TextField } from '../../ui/fields.tsx';
import styles from './panel.module.css';
import { endPractice, MAX_SEED, nextProblem, setPractice, startPractice, usePractice } from './practice.ts';

const OUTCOMES = [
  { value: 'any', label: 'Any' },
  { value: 'unique', label: 'One optimum' },
  { value: 'many', label: 'Many optima' },
  { value: 'degenerate', label: 'Degenerate' },
  { value: 'unbounded', label: 'Unbounded' },
  { value: 'infeasible', label: 'Infeasible' },
] as const;

const STARTS = [
  { value: 'feasible', label: 'Feasible slack basis' },
  { value: 'phase-one', label: 'Artificial variables' },
  { value: 'dual', label: 'Dual simplex' },
] as const;

const SIZES = [
  { value: '2', label: '2' },
  { value: '3', label: '3' },
] as const;

export function PracticeSettings() {
  const { seed, outcome, start, variables } = usePractice((state) => state.options);
  const [typed, setTyped] = useState({ seed, text: String(seed) });
  const text = typed.seed === seed ? typed.text : String(seed);
  const isNumber = (entry: string) => /^\d+$/.test(entry) && Number(entry) <= MAX_SEED;
  const type = (entry: string) => {
    const next = isNumber(entry) ? Number(entry) : seed;
    setTyped({ seed: next, text: entry });
    setPractice({ seed: next });
  };
  const isRuledOut =
    (outcome === 'infeasible' && start === 'feasible') || (outcome === 'unbounded' && start === 'dual');
  return (
    <More summary="Practice">
      <div className={styles.settings}>
        <span>Outcome</span>
        <Select
          label="Outcome"
          value={outcome ?? 'any'}
          options={OUTCOMES}
          onChange={(value) => setPractice({ outcome: value === 'any' ? undefined : value })}
        />
        <span>Start</span>
        <Select label="Start" value={start} options={STARTS} onChange={(start) => setPractice({ start })} />
        <span>Variables</span>
        <Select
          label="Variables"
          value={variables === 2 ? '2' : '3'}
          options={SIZES}
          onChange={(size) => setPractice({ variables: size === '2' ? 2 : 3 })}
        />
        <span>Number</span>
        <TextField
          label="Problem number"
          inputMode="numeric"
          aria-invalid={!isNumber(text)}
          value={text}
          onChange={type}
        />
      </div>
      {isRuledOut && (
        <Note>That start rules this outcome out, so the problem will have artificial variables.</Note>
      )}
      <Note>
        {isNumber(text)
          ? 'The same choices give everyone the same problem. It opens as a new document, and yours is kept.'
          : `The number must be whole, from 0 to ${MAX_SEED}.`}
      </Note>
      <Line>
        <Button variant="primary" disabled={!isNumber(text)} onClick={() => void startPractice()}>
          Start the problem
        </Button>
      </Line>
    </More>
  );
}

/** While a practice problem is open: the ways on from it. */
export function PracticeBar() {
  const left = usePractice((state) => state.left);
  if (!left) return null;
  return (
    <Line>
      <Button onClick={() => void nextProblem()}>Next problem</Button>
      <Button variant="quiet" onClick={() => void endPractice(left)}>
        Back to my document
      </Button>
    </Line>
  );
}
