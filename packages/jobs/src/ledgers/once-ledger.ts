// The log of `once`. An entry is `begun CALL`, `free CALL` or `done CALL RECORD ANSWER`, with digests for the two.
// It is never shrunk or discarded, so an entry's number says when it was written.
import type { Ledger } from '@keepgoing/async/internal';
import type { Item, Stage } from '@keepgoing/streams/internal';
import { forEachEntry, type Log } from '../store/log.ts';
import { digestOf, fromStored, toStored } from '../store/stored-value.ts';

const callOf = ({ name }: Stage, key: string): string => digestOf(JSON.stringify([name, key]));

/** By its key if it has one, since a round or a restart gives it another index. */
function recordOf({ index, origin }: Item): string {
  const { key } = (origin?.(index) ?? {}) as { key?: string | number };
  return key === undefined ? String(index) : digestOf(JSON.stringify(String(key)));
}

/** A record runs once in a pass, so whoever asks next is a duplicate, even another child of its own `flatMap`. */
const SPENT = 'nobody';

/**
 * Which calls of the stages with `once` a job has ever made. One that began before the entry `freedBelow`, and never
 * ended, may be made again.
 */
export async function openLedger(log: Log, freedBelow = 0): Promise<Ledger> {
  /** For each call that is done, its record and answer; an empty text for one that has only begun. */
  const calls = new Map<string, string>();
  await forEachEntry(log, (entry, number) => {
    const [what = '', call = ''] = entry.split(' ', 2);
    if (what === 'free' || (what === 'begun' && number < freedBelow)) calls.delete(call);
    else calls.set(call, entry.slice(what.length + call.length + 2));
  });
  return {
    look(stage, key, item) {
      const call = callOf(stage, key);
      const done = calls.get(call);
      if (!done) return done === undefined ? 'free' : 'unsure';
      const own = `${recordOf(item)} `;
      if (!done.startsWith(own)) return 'doneForAnother';
      calls.set(call, SPENT);
      return { answer: fromStored(done.slice(own.length)) };
    },
    begin(stage, key) {
      const call = callOf(stage, key);
      log.append(`begun ${call}`);
      calls.set(call, '');
      return log.flush();
    },
    done(stage, key, item, answer) {
      const call = callOf(stage, key);
      calls.set(call, SPENT);
      // An answer that cannot be stored stops the run, but its call is done all the same.
      let stored = SPENT;
      try {
        stored = `${recordOf(item)} ${toStored(stage.keepsValue ? true : answer, `the answer of ${stage.name}`)}`;
      } finally {
        log.append(`done ${call} ${stored}`);
      }
    },
    free(stage, key) {
      const call = callOf(stage, key);
      log.append(`free ${call}`);
      calls.delete(call);
    },
  };
}
