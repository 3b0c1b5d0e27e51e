// What the options of threads and queues have in common.
import { printable } from '@keepgoing/core/internal';
import { checkNumber } from '@keepgoing/streams/internal';

/** Beyond this, a timer fires at once. */
const largest = 2 ** 31 - 1;

export function checkPositive(name: string, value: unknown): void {
  checkNumber(name, value, `a whole number from 1 to ${largest}`, (n) => Number.isInteger(n) && n >= 1 && n <= largest);
}

export type Notify = (message: string) => unknown;

/** Notices come from timers and events too, where a throw or a rejection of `onNotice` would end the process. */
export function notifier(onNotice: Notify = (message) => process.emitWarning(message)): Notify {
  return (message) => {
    const text = printable(message, 500);
    new Promise((resolve) => resolve(onNotice(text))).catch((cause: unknown) =>
      process.emitWarning(new Error(`onNotice threw for: ${text}`, { cause })),
    );
  };
}
