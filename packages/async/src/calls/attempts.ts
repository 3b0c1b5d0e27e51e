import { asResult, describe, err, isResult, isThenable, ok } from '@keepgoing/core/internal';
import { callStage, errorOfThrow, isExpected, type Item, type Stage } from '@keepgoing/streams/internal';
import { clearDeadline, type Deadline, setDeadline, TimeoutError } from '../policies/timer.ts';
import { SAME_VALUE } from '../run/consumer.ts';
import { CallContext } from '../run/context.ts';
import { silence } from '../sources/silence.ts';
import type { Caller, Ending, Verdict } from './caller.ts';

export type Handlers = Record<'fulfilled' | 'rejected', (result: unknown) => void>;

/**
 * Calls a stage's callback for an item or a batch, once at a time, under the stage's timeout. It never replies within
 * `makeAttempt`.
 */
export abstract class Attempts {
  deadline: Deadline | undefined = undefined;
  abstract readonly items: readonly Item[];
  protected abstract readonly caller: Caller;
  /** That of the attempt under way. */
  #context: CallContext | undefined = undefined;
  #handlers: Handlers | undefined = undefined;

  /** The callback gave one item a value or an `ok`. This is the common end, and needs no verdicts. */
  protected abstract succeeded(returned: unknown): void;
  /** There is a verdict for each item. */
  protected abstract replied(ending: Ending, verdicts: readonly Verdict[]): void;

  /** Fires the signal of the attempt under way, and says whether there was one. */
  abort(reason: unknown): boolean {
    const context = this.#context;
    context?.abort(reason);
    return context !== undefined;
  }

  /** The attempt under way is waited for no longer. Handlers that have been replaced do nothing, which drops a late result. */
  abandon(ending: Ending = 'stopped', error?: unknown): void {
    if (!this.#context) return;
    this.#handlers = undefined;
    this.#end();
    this.failAll(ending, error);
  }

  expire(): void {
    const error = new TimeoutError(`timed out after ${this.caller.stage.settings.timeout} ms`);
    this.abort(error);
    this.abandon('timedOut', error);
  }

  protected failAll(ending: Ending, error?: unknown): void {
    this.replied(ending, new Array<Verdict>(this.items.length).fill(err(error)));
  }

  protected makeAttempt(number: number, gate: { deadline: Deadline | undefined }): void {
    const { stage } = this.caller;
    const first = this.items[0] as Item;
    const context = (this.#context = new CallContext(first.index, number, first.input));
    const { fulfilled, rejected } = (this.#handlers ??= this.#newHandlers());
    if (stage.settings.timeout < Infinity) gate.deadline = setDeadline(this, stage.settings.timeout, gate.deadline);
    try {
      const returned =
        stage.kind === 'mapBatch' ? callBatch(stage, this.items, context) : callStage(stage, first, context);
      Promise.resolve(returned).then(fulfilled, rejected);
    } catch (thrown) {
      Promise.reject(thrown).catch(rejected);
    }
  }

  #newHandlers(): Handlers {
    const handlers: Handlers = {
      fulfilled: (returned) => {
        if (handlers !== this.#handlers) return;
        let failed;
        try {
          failed = isResult(returned) && !returned.ok && returned;
        } catch (thrown) {
          // A proxy can throw when it is looked at.
          return handlers.rejected(thrown);
        }
        this.#end();
        if (failed) this.failAll('returned', failed.error);
        else if (this.caller.stage.kind !== 'mapBatch') this.succeeded(returned);
        else if (returned instanceof RangeError) this.failAll('unfit', returned);
        else this.replied('answered', returned as Verdict[]);
      },
      rejected: (thrown) => {
        if (handlers !== this.#handlers) return;
        const { stage } = this.caller;
        this.#end();
        if (isExpected(stage, thrown)) this.failAll('threw', errorOfThrow(stage, thrown));
        else this.failAll('defect', thrown);
      },
    };
    return handlers;
  }

  #end(): void {
    const context = this.#context as CallContext;
    this.#context = undefined;
    if (this.deadline) clearDeadline(this);
    // The children of a `flatMap` are read later, and may take the signal only then.
    if (this.#handlers && (CallContext.isTaken(context) || this.caller.stage.kind === 'flatMap'))
      keepSignal(this.items, context);
  }
}

/** Only the latest attempt of a stage can have left something open that the item still needs. */
function keepSignal(items: readonly Item[], context: CallContext): void {
  const abort = (reason: unknown): void => context.abort(reason);
  for (const item of items) {
    const earlier = item.signals?.passed === item.passed ? item.signals.earlier : item.signals;
    item.signals = { abort, shared: items.length > 1, passed: item.passed, earlier };
  }
}

/** Calls the function of a `mapBatch` stage. Gives a verdict per item, the batch's `err`, or why the answer is unfit. */
async function callBatch(
  stage: Stage,
  items: readonly Item[],
  context: CallContext,
): Promise<Verdict[] | Verdict | RangeError> {
  const { call } = stage;
  context.inputs = items.map((item) => item.input);
  const values = items.map((item) => item.value);
  const reply = asResult(await silence(call(values, context)));
  if (!reply.ok) return reply;
  const answers: unknown = reply.value;
  if (answers === undefined) return items.map(() => ok(SAME_VALUE));
  if (!Array.isArray(answers) || answers.length !== items.length) return mismatchOf(silence(answers), items.length);
  if (!answers.some(isThenable)) return Array.from(answers, asResult);
  return (await Promise.allSettled(answers)).map((answer) => {
    if (answer.status === 'fulfilled') return asResult(answer.value);
    if (!isExpected(stage, answer.reason)) throw answer.reason;
    return err(errorOfThrow(stage, answer.reason));
  });
}

function mismatchOf(answers: unknown, count: number): RangeError {
  const got = Array.isArray(answers) ? `${answers.length} results` : describe(answers);
  return new RangeError(`a batch of ${count} items was answered with ${got}; return one result per item, or nothing`);
}
