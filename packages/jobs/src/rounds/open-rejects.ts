// Which of the stored rejects still stand. One that a later outcome has replaced stays in the store until a round ends.
import { RecordTally } from '../output/record-tally.ts';
import { keptReject, type Reject } from '../output/reject.ts';
import { forEachReject } from '../rejects/reject-lines.ts';
import type { Round, RoundState } from '../store/state.ts';
import type { Lease } from '../store/store.ts';
import { digestOf } from '../store/stored-value.ts';
import { GONE, REJECTED, type Versions } from './versions.ts';

function rowOf({ key, repeated }: Reject, versions: Versions): number {
  return key === undefined || repeated ? -1 : versions.rowOf(key, false);
}

/** The row of the reject's key, if the reject is that key's latest outcome; else -1. */
export function currentRow(reject: Reject, versions: Versions): number {
  const row = rowOf(reject, versions);
  return row >= 0 && versions.indexAt(row) === reject.index ? row : -1;
}

/** Whether this round has rejected a record without a key before, since a resume reads those again. */
export type HasRejected = (raw: string) => boolean;

/** Marks the keys that are rejects. */
export async function markRejects({ store }: Lease, state: RoundState, versions: Versions): Promise<HasRejected> {
  const keyless = new Map<string, number>();
  await forEachReject({ store, state }, ([reject]) => {
    const row = currentRow(reject, versions);
    if (row >= 0) return versions.mark(row, REJECTED);
    if (reject.index < state.round.first) return;
    const digest = digestOf(reject.raw);
    keyless.set(digest, (keyless.get(digest) ?? 0) + 1);
  });
  return (raw) => {
    const digest = keyless.size > 0 ? digestOf(raw) : '';
    const count = keyless.get(digest) ?? 0;
    if (count > 0) keyless.set(digest, count - 1);
    return count > 0;
  };
}

/** Drops the rejects that no longer stand. Saves and gives the state that counts the others, with the layouts that they need. */
export async function sortOut(lease: Lease, state: RoundState, versions: Versions): Promise<RoundState> {
  const { round, summary } = state;
  const dropped = new Set<number>();
  const open = new RecordTally();
  const layouts: Round['layouts'] = {};
  await forEachReject({ store: lease.store, state }, (lines) => {
    const [reject] = lines;
    const row = rowOf(reject, versions);
    const isReplaced = row >= 0 && (versions.indexAt(row) > reject.index || versions.has(row, GONE));
    if (isReplaced || (reject.index < round.first && currentRow(reject, versions) < 0))
      return void dropped.add(reject.index);
    open.addFailure(keptReject(lines).failure);
    const name = `${String(reject.round)} ${String(reject.file)}`;
    if (round.layouts[name]) layouts[name] = round.layouts[name];
  });
  const { failed, groups } = open.failed === summary.failed ? summary : open.summary();
  const read = summary.succeeded + summary.skipped + failed;
  const sorted = { ...state, round: { ...round, layouts }, summary: { ...summary, read, failed, groups } };
  await lease.dropRejects(dropped, sorted);
  return sorted;
}
