import { type Item, interrupt, settleDefect, settleFailed, settleReturned } from '@keepgoing/streams/internal';
import type { AsyncStage } from '../policies/stage-options.ts';
import type { AsyncRun } from '../run/async-run.ts';
import type { Verdict } from './batch-call.ts';
import { settleAnswered } from './remember.ts';

/** What came of one attempt. `verdict` is an array only when a batch was answered item by item. */
export type Reply =
  | { kind: 'returned'; verdict: Verdict | Verdict[] }
  | { kind: 'threw' | 'timedOut' | 'unfit'; verdict: Verdict }
  | { kind: 'defect'; cause: unknown }
  | { kind: 'stopped' };

export const STOPPED: Reply = { kind: 'stopped' };

export function verdictAt(verdict: Verdict | Verdict[], offset: number): Verdict {
  return Array.isArray(verdict) ? (verdict[offset] as Verdict) : verdict;
}

/** Settles for good the item at `offset` of those that `reply` is for. */
export function settleReply(run: AsyncRun, stage: AsyncStage, item: Item, reply: Reply, offset: number): void {
  if (reply.kind === 'stopped') return interrupt(run, item);
  if (reply.kind === 'defect') return settleDefect(run, stage, item, reply.cause);
  const verdict = verdictAt(reply.verdict, offset);
  if (verdict.ok) return settleAnswered(run, stage, item, verdict);
  if (reply.kind === 'returned') return settleReturned(run, stage, item, verdict);
  if (reply.kind === 'timedOut') run.abortWorkOn(item, verdict.error);
  settleFailed(run, stage, item, verdict.error);
}
