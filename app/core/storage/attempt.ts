import { announce } from '../../ui/messages.ts';

/** For an action whose failure has a message for the user. */
export function attempt(action: Promise<unknown>): void {
  action.catch((error: Error) => announce(error.message, 'danger'));
}
