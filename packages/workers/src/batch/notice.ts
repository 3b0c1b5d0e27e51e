import { printable } from '@keepgoing/core/internal';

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
