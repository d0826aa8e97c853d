import { insistOnConversion } from '../core/store.ts';
import type { Answer } from '../core/transport/use-answer.ts';
import { Note, TextButton } from './parts.tsx';
import { Unreadable } from './Unreadable.tsx';

export function GoOnButton() {
  return <TextButton onClick={insistOnConversion}>Convert anyway</TextButton>;
}

/** Why a panel has nothing to show of the conversion. */
export function Unconverted({ answer: { value, status, error } }: { readonly answer: Answer<unknown> }) {
  if (value !== undefined || status === 'working') return null;
  if (error?.code !== 'hopeless')
    return <Note>{status === 'unreadable' ? <Unreadable /> : 'The conversion did not finish.'}</Note>;
  return (
    <>
      <Note>
        {error.message} <GoOnButton />
      </Note>
      <Note>Diagnose, Optimize and the picture work by linear programs, and need no conversion.</Note>
    </>
  );
}
