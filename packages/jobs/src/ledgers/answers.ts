import { inspect } from 'node:util';
import { type Memory, SAME_VALUE } from '@keepgoing/async/internal';
import { ignore } from '@keepgoing/core/internal';
import type { Item } from '@keepgoing/streams/internal';
import { type Log, shrinker } from '../store/log.ts';
import type { FinishedRecord } from '../store/store.ts';
import { digestOf, fromStored, toStored } from '../store/stored-value.ts';
import { type Answered, droppingBelow, search, type Shelf, survey } from './answer-log.ts';
import { IndexSet } from './index-set.ts';

/** That of a batch which returned nothing, so that its values go on as they are. */
const NO_ANSWER = '=';
const IN_FULL = { depth: 8, sorted: true, maxArrayLength: null, maxStringLength: null, breakLength: Infinity };

function textOf({ value, origin, index }: Item): string {
  try {
    return toStored(value, 'the value', true);
  } catch {
    // It need only be recognised. An instance may hide its state, so the record's text stands in for that.
    return inspect([value, origin?.(index).raw], IN_FULL);
  }
}

/** What is known of a record that is under way. */
interface Asking {
  /** From earlier passes. */
  answered?: Answered;
  /** How often each question came up, since the children of a `flatMap` may be equal. */
  turns?: Map<string, number>;
  hasAnswers?: boolean;
}

/** The answers of the stages that remember: for the records past the checkpoint, and for the rejects. */
export interface Answers extends Memory {
  /** How many took the place of a call. */
  replayed: number;
  /** Fetches what `recall` may be asked of these records. One that had another index before takes its answers along. */
  prepare(indexes: readonly number[], formerIndexes?: readonly number[]): Promise<void>;
  /** The records below `index` are written, though no checkpoint may count them yet. Their rejects keep their answers. */
  written(index: number, records: readonly FinishedRecord[]): void;
  /** A checkpoint now counts the records below `index`. */
  committed(index: number, last: boolean): Promise<void>;
}

/** `runIndex` is the checkpoint of the run: a record below it that runs again is a reject, and none past it is one yet. */
export async function openAnswers(log: Log, runIndex: number): Promise<Answers> {
  const rejects = new IndexSet();
  const underWay = new Map<number, Asking>();
  const questions = new WeakMap<Item, string>();
  const shrink = shrinker(log);
  /** Unknown after a rewrite, until they are needed. */
  let shelves: Shelf[] | undefined = await survey(log, (index) => index < runIndex && rejects.add(index));
  /** No earlier pass has left an answer above this. */
  const highest = shelves.reduce((most, shelf) => Math.max(most, shelf.highest), -1);
  let latest: Promise<unknown> = Promise.resolve();

  /** A rewrite moves what a search reads. */
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = latest.then(work);
    latest = done.catch(ignore);
    return done;
  }

  function askingOf(index: number): Asking {
    let asking = underWay.get(index);
    if (!asking) underWay.set(index, (asking = {}));
    return asking;
  }

  function noteReject(index: number): void {
    if (!rejects.has(index)) log.append(String(index));
    rejects.add(index);
  }

  const answers: Answers = {
    replayed: 0,
    async prepare(indexes, formerIndexes = indexes) {
      const wanted = new Set(formerIndexes.filter((index) => index >= 0 && index <= highest));
      if (wanted.size === 0) return;
      const found = await inTurn(async () => search((shelves ??= await survey(log)), wanted));
      for (const [offset, index] of indexes.entries()) {
        const former = formerIndexes[offset] as number;
        const answered = found.get(former);
        if (!answered) continue;
        underWay.set(index, { answered, hasAnswers: true });
        if (former !== index) for (const [question, answer] of answered) log.append(`${index} ${question} ${answer}`);
      }
    },
    recall(stage, item) {
      const digest = digestOf(`${stage.name}\n${stage.keepsValue ? stage.kind : ''}\n${textOf(item)}`);
      const asking = askingOf(item.index);
      const turns = (asking.turns ??= new Map<string, number>());
      const turn = turns.get(digest) ?? 0;
      turns.set(digest, turn + 1);
      const question = `${digest}${turn}`;
      questions.set(item, question);
      const text = asking.answered?.get(question);
      if (text === undefined) return undefined;
      answers.replayed++;
      return { answer: text === NO_ANSWER ? SAME_VALUE : fromStored(text) };
    },
    keep(stage, item, answer) {
      const { index } = item;
      // What `tap` returns is not used, and of a `filter` only its truth, so neither has to be fit for storing.
      const needed = stage.keepsValue ? Boolean(answer) : answer;
      const text = needed === SAME_VALUE ? NO_ANSWER : toStored(needed, `the answer of ${stage.name}`);
      if (index < runIndex) noteReject(index);
      log.append(`${index} ${questions.get(item) as string} ${text}`);
      askingOf(index).hasAnswers = true;
    },
    written(index, records) {
      for (const each of records)
        if (each.part === 'rejects' && underWay.get(each.index)?.hasAnswers) noteReject(each.index);
      for (const each of underWay.keys()) if (each < index) underWay.delete(each);
    },
    committed: (index, last) =>
      inTurn(async () => {
        if (await shrink(droppingBelow(Math.max(index, runIndex), rejects), last)) shelves = undefined;
      }),
  };
  return answers;
}
