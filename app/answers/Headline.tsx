import { useAnswer } from '../worker/use-answer.ts';
export function Headline() {
  return <p data-testid="sentence">{useAnswer('shape.summary', undefined).value?.sentence}</p>;
}
