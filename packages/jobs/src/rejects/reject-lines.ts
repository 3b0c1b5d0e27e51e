import { describe, ignore, isResult, messageOf } from '@keepgoing/core/internal';
import { droppingBelow } from '../ledgers/answer-log.ts';
import { IndexSet } from '../ledgers/index-set.ts';
import { layoutFinder, type Reject } from '../output/reject.ts';
import { cannotRead, refuse } from '../store/job-error.ts';
import { forEachEntry } from '../store/log.ts';
import { isRead, type State } from '../store/state.ts';
import type { Held, Lease } from '../store/store.ts';

/** The lines of one record, which has one for each of its failures. */
export type RejectLines = [Reject, ...Reject[]];

type LayoutOf = ReturnType<typeof layoutFinder> | undefined;

/** What is wrong with a line, which a person may have edited. */
function problemOf(item: unknown, previous: Reject | undefined, layoutOf: LayoutOf, end: number): string | undefined {
  if (isResult(item) && !item.ok) return messageOf(item.error);
  const { file, line, index, raw } = (item ?? {}) as Partial<Record<keyof Reject, unknown>>;
  if (typeof raw !== 'string') return `"raw" must be a string; found ${describe(raw)}`;
  if (layoutOf && !layoutOf(item as Reject)) return `"file" must be an input of the run; found ${describe(file)}`;
  if (layoutOf && typeof line !== 'number') return `"line" must be a number; found ${describe(line)}`;
  if (typeof index !== 'number' || !Number.isInteger(index) || index < 0 || index >= end) {
    return `"index" must be that of a record of the run; found ${describe(index)}`;
  }
  if (previous && index < previous.index) return `the lines must stay in the order of their "index"`;
  if (index === previous?.index && raw !== previous.raw) {
    return 'this line and the one before are the same record, with different "raw". Make them alike, or delete one';
  }
  return undefined;
}

/** The rejected records, some at a time. */
export async function* rejectsOf({ store, state }: Held, signal?: AbortSignal): AsyncGenerator<RejectLines[]> {
  const layoutOf = isRead(state) ? layoutFinder(state) : undefined;
  let latest: RejectLines | undefined;
  try {
    for await (const chunk of store.rejects(state, signal ?? new AbortController().signal)) {
      const whole: RejectLines[] = [];
      for (const [offset, item] of chunk.items.entries()) {
        const problem = problemOf(item, latest?.[0], layoutOf, state.checkpoint.index);
        if (problem) refuse(`${chunk.placeOf(offset)}: ${problem}`);
        const reject = item as Reject;
        if (reject.index === latest?.[0].index) {
          latest.push(reject);
        } else {
          if (latest) whole.push(latest);
          latest = [reject];
        }
      }
      yield whole;
    }
  } catch (error) {
    signal?.throwIfAborted();
    cannotRead(store.placeOf('rejects'), error);
  }
  if (latest) yield [latest];
}

/** Checks them all, so that a slip in editing them is refused before any record runs. */
export async function forEachReject(held: Held, see: (lines: RejectLines) => void, stop?: AbortSignal): Promise<void> {
  for await (const rejects of rejectsOf(held)) {
    // The pipeline then stops before its first record, and reports the abort.
    if (stop?.aborted) break;
    rejects.forEach(see);
  }
}

/** Drops the answers of the records that are no longer rejects. */
export async function forgetMended(lease: Lease, state: State): Promise<void> {
  if ((await forEachEntry(lease.logs.answers, ignore)) === 0) return;
  const rejects = new IndexSet();
  await forEachReject({ store: lease.store, state }, ([{ index }]) => rejects.add(index));
  await lease.logs.answers.rewrite(droppingBelow(state.checkpoint.index, rejects), true);
}
