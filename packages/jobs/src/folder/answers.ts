// answers.journal. An entry is `INDEX QUESTION ANSWER`, or `INDEX` alone, which says that the record is a reject.
import { inspect } from 'node:util';
import type { Memory } from '@keepgoing/async/internal';
import type { Item, Stage } from '@keepgoing/streams/internal';
import { answersPath } from './folder.ts';
import { Journal, type Span } from './journal.ts';
import { digestOf, fromStored, toStored } from './stored-value.ts';

/** The entries of one record, by their questions. */
type Entries = Map<string, Span>;

const REJECTED = '';
const IN_FULL = { depth: 8, sorted: true, maxArrayLength: null, maxStringLength: null, breakLength: Infinity };

function textOf({ value, origin, index }: Item): string {
  try {
    return toStored(value, 'the value', true);
  } catch {
    // It need only be recognised. An instance may hide its state, so the record's text stands in for that.
    return inspect([value, origin?.(index).raw], IN_FULL);
  }
}

function entryOf<V>(map: Map<number, Map<string, V>>, index: number): Map<string, V> {
  let entry = map.get(index);
  if (!entry) map.set(index, (entry = new Map<string, V>()));
  return entry;
}

/** The answers of the stages that remember: for the records past the checkpoint, and for the rejects. */
export class Answers implements Memory {
  replayed = 0;
  readonly #journal: Journal;
  readonly #runIndex: number;
  readonly #unfinished = new Map<number, Entries>();
  readonly #rejected = new Map<number, Entries>();
  /** How often each question came up for a record, since the children of a `flatMap` may be equal. */
  readonly #asked = new Map<number, Map<string, number>>();
  readonly #questions = new WeakMap<Item, string>();

  /** `runIndex` is the checkpoint of the folder's run. A record below it that runs again is a reject. */
  constructor(out: string, runIndex: number) {
    this.#runIndex = runIndex;
    this.#journal = new Journal(answersPath(out));
    this.#journal.load((text, span) => {
      const [index, question = REJECTED] = text.split(' ', 2);
      entryOf(this.#unfinished, Number(index)).set(question, span);
    });
    for (const [index, entries] of this.#unfinished) if (index >= runIndex) entries.delete(REJECTED);
    this.#dropBelow(runIndex);
  }

  recall(stage: Stage, item: Item): { answer: unknown } | undefined {
    const { index } = item;
    const digest = digestOf(`${stage.name}\n${stage.keepsValue ? stage.kind : ''}\n${textOf(item)}`);
    const asked = entryOf(this.#asked, index);
    const turn = asked.get(digest) ?? 0;
    asked.set(digest, turn + 1);
    const question = `${digest}${turn}`;
    this.#questions.set(item, question);
    const span = (this.#rejected.get(index) ?? this.#unfinished.get(index))?.get(question);
    if (!span) return undefined;
    this.replayed++;
    return { answer: fromStored(this.#journal.read(span).slice(`${index} ${question} `.length)) };
  }

  keep(stage: Stage, item: Item, answer: unknown): void {
    const { index } = item;
    // What `tap` returns is not used, and of a `filter` only its truth, so neither has to be fit for storing.
    const text = toStored(stage.keepsValue ? Boolean(answer) : answer, `the answer of ${stage.name}`);
    const entries = this.#rejected.get(index) ?? entryOf(this.#unfinished, index);
    if (index < this.#runIndex) this.noteReject(index);
    const question = this.#questions.get(item) as string;
    entries.set(question, this.#journal.append(`${index} ${question} ${text}`));
  }

  /** Keeps the record's answers past the checkpoint, for a retry. */
  noteReject(index: number): void {
    const entries = this.#unfinished.get(index);
    if (entries && !entries.has(REJECTED)) entries.set(REJECTED, this.#journal.append(String(index)));
  }

  flush(): Promise<void> {
    return this.#journal.flush();
  }

  /** run.json now counts the records below `index`. */
  committed(index: number, last: boolean): Promise<void> {
    this.#dropBelow(index);
    const live = (): Span[] =>
      [...this.#rejected.values(), ...this.#unfinished.values()].flatMap((each) => [...each.values()]);
    return this.#journal.shrink(live, last);
  }

  /** After a retry, only these are rejects still. */
  keepRejects(indexes: ReadonlySet<number>): Promise<void> {
    for (const index of this.#rejected.keys()) if (!indexes.has(index)) this.#rejected.delete(index);
    return this.committed(this.#runIndex, true);
  }

  close(): Promise<void> {
    return this.#journal.close();
  }

  #dropBelow(end: number): void {
    for (const index of this.#asked.keys()) if (index < end) this.#asked.delete(index);
    for (const [index, entries] of this.#unfinished) {
      if (index >= end) continue;
      this.#unfinished.delete(index);
      if (entries.has(REJECTED)) this.#rejected.set(index, entries);
    }
  }
}
