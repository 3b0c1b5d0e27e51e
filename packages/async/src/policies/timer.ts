import { checkNumber } from '@keepgoing/streams/internal';

/** A longer `setTimeout` fires at once. */
const LONGEST_WAIT = 2 ** 31 - 1;

export type Timer = ReturnType<typeof setTimeout> | undefined;

/** Like `setTimeout`, but `Infinity` means never. */
export function startTimer(ms: number, fire: () => void): Timer {
  return ms === Infinity ? undefined : setTimeout(fire, Math.min(ms, LONGEST_WAIT));
}

export function checkDuration(name: string, value: unknown, min = 0): void {
  const expected = `milliseconds from ${min} to ${LONGEST_WAIT}, or Infinity`;
  checkNumber(name, value, expected, (ms) => ms >= min && (ms <= LONGEST_WAIT || ms === Infinity));
}
