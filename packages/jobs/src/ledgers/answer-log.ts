// The log of answers. An entry is `INDEX QUESTION ANSWER`, or `INDEX` alone, which says that the record is a reject.
import type { Block, Edit, Log } from '../store/log.ts';
import type { IndexSet } from './index-set.ts';

/** The answers of one record, by their questions. */
export type Answered = Map<string, string>;

/** Where the answers of some records may be found, since none is kept in memory. */
export interface Shelf extends Pick<Block, 'reread'> {
  lowest: number;
  highest: number;
}

const indexOf = (entry: string): number => parseInt(entry, 10);

/** Drops the answers of the records below `end` that are no rejects. */
export function droppingBelow(end: number, rejects: IndexSet): Edit {
  return (entries) => entries.filter((entry) => indexOf(entry) >= end || rejects.has(indexOf(entry)));
}

export async function survey(log: Log, onReject?: (index: number) => unknown): Promise<Shelf[]> {
  const shelves: Shelf[] = [];
  for await (const { entries, reread } of log.read()) {
    const shelf = { lowest: Infinity, highest: -1, reread };
    for (const entry of entries) {
      const index = indexOf(entry);
      if (entry.includes(' '))
        [shelf.lowest, shelf.highest] = [Math.min(shelf.lowest, index), Math.max(shelf.highest, index)];
      else onReject?.(index);
    }
    shelves.push(shelf);
  }
  return shelves;
}

export async function search(shelves: readonly Shelf[], wanted: ReadonlySet<number>): Promise<Map<number, Answered>> {
  const found = new Map<number, Answered>();
  const [least, most] = [Math.min(...wanted), Math.max(...wanted)];
  for (const { lowest, highest, reread } of shelves) {
    if (highest < least || lowest > most) continue;
    for (const entry of await reread()) {
      const index = indexOf(entry);
      const [head = '', question] = wanted.has(index) ? entry.split(' ', 2) : [];
      if (question === undefined) continue;
      const answer = entry.slice(head.length + question.length + 2);
      found.set(index, (found.get(index) ?? new Map<string, string>()).set(question, answer));
    }
  }
  return found;
}
