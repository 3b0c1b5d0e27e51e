import type { Item } from '@keepgoing/streams/internal';
import type { AsyncStage } from '../policies/stage-options.ts';
import type { AsyncRun } from '../run/async-run.ts';
import { type Reply, verdictAt } from './reply.ts';

export interface Retries {
  readonly items: Set<Item>;
  /** The longest wait that any of them asks for. */
  readonly delay: number;
}

/** The items to try again after attempt `number`, each with its error noted; or nothing. */
export function chooseRetries(
  run: AsyncRun,
  stage: AsyncStage,
  items: readonly Item[],
  reply: Reply,
  number: number,
): Retries | undefined {
  const { retry } = stage.settings;
  // An unfit answer would come again, and the work behind it was probably done.
  if (!retry || number > retry.retries || !('verdict' in reply) || reply.kind === 'unfit') return undefined;
  const again = new Set<Item>();
  const delays = new Map<unknown, number | undefined>();
  let longest = 0;
  for (const [offset, item] of items.entries()) {
    const verdict = verdictAt(reply.verdict, offset);
    if (verdict.ok || run.isStopped(stage.position - 1)) continue;
    const { error } = verdict;
    try {
      if (!delays.has(error))
        delays.set(error, retry.wants(error, number) === false ? undefined : retry.delay(error, number));
    } catch (cause) {
      run.hookFailed(`the retry of ${stage.name}`, cause);
    }
    const delay = delays.get(error);
    if (delay === undefined) continue;
    longest = Math.max(longest, delay);
    (item.earlierErrors ??= []).push(error);
    again.add(item);
  }
  return again.size > 0 ? { items: again, delay: longest } : undefined;
}
