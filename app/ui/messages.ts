import { create } from 'zustand';
import type { Tone } from './Notice.tsx';

export interface Message {
  readonly tone: Tone;
  readonly text: string;
}

/** The latest word about an action, shown over the page. A failure stays until it is dismissed. */
export const useMessage = create<{ message: Message | null }>(() => ({ message: null }));

export function announce(text: string, tone: Tone = 'info'): void {
  useMessage.setState({ message: { tone, text } });
}

export function dismissMessage(): void {
  useMessage.setState({ message: null });
}
