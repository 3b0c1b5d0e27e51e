import { looksLikeOutage } from '@keepgoing/async/internal';
import type { Failure } from '@keepgoing/streams';
import type { Outage } from '../store/state.ts';

const MANY = 5;

/**
 * Finds the longest row of rejects that a `service` on their stage would have waited out; `unserved` names the stages
 * without one. The result hears of each record in turn, with its failure if it is a reject, and gives the longest so far.
 */
export function outageWatch(
  unserved: ReadonlySet<string>,
  longest?: Outage,
): (failure?: Failure) => Outage | undefined {
  let row: Outage | undefined;
  return (failure) => {
    const isOutage = failure && unserved.has(failure.stage) && looksLikeOutage(failure.error);
    const before = row?.stage === failure?.stage ? (row?.count ?? 0) : 0;
    row = isOutage ? { stage: failure.stage, count: before + 1 } : undefined;
    if (row && row.count >= Math.max(MANY, longest?.count ?? 0)) longest = row;
    return longest;
  };
}
