import { checkNumber } from '@keepgoing/streams/internal';

/** Beyond this, a timer fires at once. */
const largest = 2 ** 31 - 1;

export function checkPositive(name: string, value: unknown): void {
  checkNumber(name, value, `a whole number from 1 to ${largest}`, (n) => Number.isInteger(n) && n >= 1 && n <= largest);
}
