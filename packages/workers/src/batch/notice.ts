import { printable } from '@keepgoing/core/internal';

export type Notify = (message: string) => void;

/** Notices come from timers and events too, where a throw from `onNotice` would end the process. */
export function notifier(onNotice: Notify = (message) => process.emitWarning(message)): Notify {
  return (message) => {
    try {
      onNotice(printable(message, 500));
    } catch (error) {
      process.emitWarning(new Error(`onNotice threw for: ${printable(message, 500)}`, { cause: error }));
    }
  };
}
