import { resolve } from 'node:path';
import { listPath } from '../folder/folder.ts';
import { refuse } from '../folder/job-error.ts';
import { Journal } from '../folder/journal.ts';
import type { Start } from '../folder/starting-state.ts';
import { START_OVER } from '../folder/state.ts';

/** An entry of list.journal. Of `gone` and `bases`, the latest counts. */
interface Entry {
  /** The index of the first of `ids`. */
  first: number;
  ids: string[];
  /** The indexes whose records left the list before they were finished. */
  gone?: number[];
  /** The folders that paths are known relative to. */
  bases?: string[];
}

const IDS_PER_ENTRY = 10_000;

/** Knows which records of a list the folder has had, and gives each an index for good. */
export class ListLedger {
  readonly #journal: Journal;
  readonly #checkpoint: number;
  readonly #indexes = new Map<string, number>();
  readonly #added: string[] = [];
  readonly #listed = new Set<number>();
  #count = 0;
  #gone = new Set<number>();
  #bases: string[] = [];

  constructor(out: string, { state, resumesSource }: Start) {
    this.#journal = new Journal(listPath(out));
    this.#checkpoint = state.checkpoint.index;
    if (!resumesSource) return;
    const damaged = (): never => refuse(`${listPath(out)} is missing or damaged. ${START_OVER}`);
    this.#journal.load((text) => {
      const { first, ids, gone, bases } = JSON.parse(text) as Entry;
      if (first !== this.#count) damaged();
      for (const id of ids) this.#indexes.set(id, this.#count++);
      if (gone) this.#gone = new Set(gone);
      if (bases) this.#bases = bases;
    });
    if (this.#count < this.#checkpoint) damaged();
  }

  /** Numbers the bases. One that is new takes the number of one that is no longer there, since that has moved. */
  numberBases(bases: readonly string[]): Map<string, number> {
    const today = new Set(bases.map((base) => resolve(base)));
    const numberOf = (base: string): number => {
      let number = this.#bases.findIndex((known) => resolve(known) === resolve(base));
      if (number < 0) number = this.#bases.findIndex((known) => !today.has(resolve(known)));
      if (number < 0) number = this.#bases.length;
      this.#bases[number] = base;
      return number;
    };
    return new Map(bases.map((base) => [base, numberOf(base)]));
  }

  /** The index with which a listed record is to run, or nothing if it is done. */
  admit(id: string): number | undefined {
    const index = this.#indexes.get(id);
    if (index !== undefined && index >= this.#checkpoint) {
      this.#listed.add(index);
      this.#gone.delete(index);
      return index;
    }
    return index === undefined || this.#gone.has(index) ? this.#count + this.#added.push(id) - 1 : undefined;
  }

  /** To be called once the whole list is admitted. Says how many unfinished records have left it since the last run. */
  noteGone(): number {
    const before = this.#gone.size;
    for (let index = this.#checkpoint; index < this.#count; index++)
      if (!this.#listed.has(index)) this.#gone.add(index);
    return this.#gone.size - before;
  }

  countBelow(index: number): number {
    let count = index;
    for (const gone of this.#gone) if (gone < index) count--;
    return count;
  }

  async save(): Promise<void> {
    const append = (entry: Entry): unknown => this.#journal.append(JSON.stringify(entry));
    append({ first: this.#count, ids: [], gone: [...this.#gone], bases: this.#bases });
    for (let done = 0; done < this.#added.length; done += IDS_PER_ENTRY) {
      append({ first: this.#count + done, ids: this.#added.slice(done, done + IDS_PER_ENTRY) });
    }
    await this.#journal.flush();
  }

  close(): Promise<void> {
    return this.#journal.close();
  }
}
