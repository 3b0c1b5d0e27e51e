import { fromAsync } from '@keepgoing/async';
import { messageOf } from '@keepgoing/core/internal';
import { formatCount, type Summary } from '@keepgoing/streams/internal';
import { type Key, markOf } from '../store/state.ts';
import type { Begun } from './begin-round.ts';
import type { Sieve } from './sieve.ts';
import { FORGOTTEN, GONE, SEEN } from './versions.ts';

/** So many failed calls are named. */
const NAMED = 10;

/** Why the listing is not to be trusted with removals, if it is not. */
function doubtOf({ versions, state, allowRemovals }: Begun, listing: Sieve, missing: number): string | undefined {
  // A key may have come and gone within a round that was resumed.
  const known = missing > state.round.keys ? versions.countWithout(GONE) : state.round.keys;
  if (markOf(state).cursor !== undefined)
    return 'the round was resumed from a cursor, so no one process has read all of its pages';
  const keys = `${formatCount(missing)} of ${formatCount(known)} keys seem gone`;
  if (listing.unreadable > 0) return `${keys}, but the source had a record that could not be read`;
  const advice = 'If that is right, run again with --allow-removals';
  if (allowRemovals) return undefined;
  if (listing.records === 0) return `the source gave no record at all. ${advice}`;
  return missing > known / 2 ? `${keys}, which is over half. ${advice}` : undefined;
}

/** Calls `removed`, one key at a time, for those that the source no longer gives. */
export async function remove(round: Begun, listing: Sieve): Promise<NonNullable<Summary['removals']>> {
  const { job, lease, versions, notice } = round;
  const signal = AbortSignal.any([lease.lost, round.signal ?? lease.lost]);
  const missing = versions.countWithout(SEEN | GONE);
  if (missing === 0) return { done: 0, failed: 0 };
  const withheld = doubtOf(round, listing, missing);
  if (withheld) {
    notice(`removals were withheld: ${withheld}`);
    return { done: 0, failed: 0, withheld };
  }
  const keys = await versions.missing();
  // Whatever a call comes to, the key must run again if it comes back.
  await versions.saveAll(keys, FORGOTTEN);
  const gone: Key[] = [];
  const { summary, failures } = await fromAsync(keys)
    .tap((key) => job.removed?.(key), { name: 'removed' })
    .tap((key) => (gone.push(key) < 100 ? undefined : versions.saveAll(gone.splice(0), GONE)))
    .drain({ signal, keepFailures: NAMED })
    .finally(() => versions.saveAll(gone, GONE));
  for (const { input, error } of failures) notice(`removed failed for the key ${String(input)}: ${messageOf(error)}`);
  return { done: summary.succeeded, failed: summary.failed };
}
