import { randomUUID } from 'node:crypto';

/** Node 20 has no `JSON.rawJSON`, so a BigInt goes through as a string that no data has. */
const MARK = randomUUID();
const MARKED = new RegExp(`"${MARK}(-?\\d+)"`, 'g');

const marking = (_key: string, value: unknown): unknown => (typeof value === 'bigint' ? `${MARK}${value}` : value);

/** Like `JSON.stringify`, and with `bigIntegers` a BigInt is its digits. */
export function jsonText(value: unknown, bigIntegers: boolean): string | undefined {
  if (!bigIntegers) return JSON.stringify(value);
  return (JSON.stringify(value, marking) as string | undefined)?.replace(MARKED, '$1');
}
