// An entry of the log of versions: the rows of some keys in base64, a space, and the keys as JSON. Frozen.
import type { Key } from '../store/state.ts';
import { FLAGS, INDEX, WORDS } from './key-table.ts';

/** What a row of the log says in its flags. */
export const FORGOTTEN = 0;
/** It is stored before the record runs, and holds once a checkpoint has passed its index. */
export const DONE = 1;
export const GONE = 2;

export const ROW = 4 * WORDS;

export function rowsOf(entry: string): DataView {
  const bytes = Buffer.from(entry.slice(0, entry.indexOf(' ')), 'base64');
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export const keysOf = (entry: string): Key[] => JSON.parse(entry.slice(entry.indexOf(' '))) as Key[];
export const wordAt = (rows: DataView, at: number, word: number): number => rows.getInt32(at + 4 * word, true);
export const indexAt = (rows: DataView, at: number): number => rows.getFloat64(at + 4 * INDEX, true);

export interface Note {
  key: Key;
  /** That of the table, which has the hashes. */
  row: number;
  flags: number;
  index: number;
}

/** The entry of some notes, if there are any. */
export function entriesOf(notes: readonly Note[], words: Int32Array): string[] {
  const bytes = Buffer.alloc(notes.length * ROW);
  for (const [i, { row, flags, index }] of notes.entries()) {
    for (let word = 0; word < FLAGS; word++) bytes.writeInt32LE(words[row + word] as number, i * ROW + 4 * word);
    bytes.writeInt32LE(flags, i * ROW + 4 * FLAGS);
    bytes.writeDoubleLE(index, i * ROW + 4 * INDEX);
  }
  return notes.length > 0 ? [`${bytes.toString('base64')} ${JSON.stringify(notes.map(({ key }) => key))}`] : [];
}

/** The entry, but that it no longer counts the records from `checkpoint` on as done. */
export function voided(entry: string, checkpoint: number): string {
  const rows = rowsOf(entry);
  for (let at = 0; at < rows.byteLength; at += ROW)
    if (indexAt(rows, at) >= checkpoint) rows.setInt32(at + 4 * FLAGS, FORGOTTEN, true);
  return (
    Buffer.from(rows.buffer, rows.byteOffset, rows.byteLength).toString('base64') + entry.slice(entry.indexOf(' '))
  );
}
