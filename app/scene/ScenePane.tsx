import { useAnswer } from '../worker/use-answer.ts';

export function ScenePane() {
  const { value, stale } = useAnswer('scene.ambientDimension', undefined);
  return <p data-stale={stale}>{value !== undefined && `Dimension of the space: ${value}`}</p>;
}
