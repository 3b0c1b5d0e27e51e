import type { Result } from '@keepgoing/core';

export type Verdict = Result<unknown, unknown>;

/** An attempt that came to an end of its own. `verdict` is an array only when a batch was answered item by item. */
export type Ended =
  { kind: 'returned'; verdict: Verdict | Verdict[] } | { kind: 'threw' | 'timedOut' | 'unfit'; verdict: Verdict };

/** What came of one attempt. */
export type Reply = Ended | { kind: 'defect'; cause: unknown } | { kind: 'stopped' };

export const STOPPED: Reply = { kind: 'stopped' };

export function verdictAt({ verdict }: Ended, offset: number): Verdict {
  return Array.isArray(verdict) ? (verdict[offset] as Verdict) : verdict;
}

/** The different errors in a reply. */
export function errorsOf({ verdict }: Ended): unknown[] {
  const errors = new Set<unknown>();
  for (const one of Array.isArray(verdict) ? verdict : [verdict]) if (!one.ok) errors.add(one.error);
  return [...errors];
}

/** The error of a batch that failed as a whole. Not that of a timeout: its call may still be writing. */
export function wholeFailure({ kind, verdict }: Ended): { error: unknown } | undefined {
  return kind === 'timedOut' || Array.isArray(verdict) || verdict.ok ? undefined : verdict;
}
