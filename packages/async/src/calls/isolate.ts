import type { Reply } from './reply.ts';

export function halve<T>(items: readonly T[]): [T[], T[]] {
  const middle = Math.ceil(items.length / 2);
  return [items.slice(0, middle), items.slice(middle)];
}

/** The error of a batch that failed as a whole. Not that of a timeout: its call may still be writing. */
export function wholeFailure(reply: Reply): { error: unknown } | undefined {
  if (reply.kind !== 'threw' && reply.kind !== 'returned') return undefined;
  return Array.isArray(reply.verdict) || reply.verdict.ok ? undefined : reply.verdict;
}
