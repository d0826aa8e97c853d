import type { LabelText } from '../../../../engine/drawing/labels.ts';
import { WrittenText } from '../../../parts/WrittenText.tsx';

export function Label({ text }: { readonly text: LabelText }) {
  return typeof text === 'string' ? text : <WrittenText value={text} />;
}
