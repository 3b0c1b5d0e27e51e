import { err } from '@keepgoing/core';
import { asResult } from '@keepgoing/core/internal';
import { callStage, errorOfThrow, isExpected, type Item } from '@keepgoing/streams/internal';
import { callBatch, type Verdict } from './batch-call.ts';
import { CallContext } from '../run/context.ts';
import type { AsyncStage } from '../policies/stage-options.ts';
import { TimeoutError } from '../policies/timeout-error.ts';
import { startTimer } from '../policies/timer.ts';

/** What came of one attempt. `verdict` is an array only when a batch was answered item by item. */
export type Reply =
  | { kind: 'returned'; verdict: Verdict | Verdict[] }
  | { kind: 'threw' | 'timedOut' | 'unfit'; verdict: Verdict }
  | { kind: 'defect'; cause: unknown }
  | { kind: 'stopped' };

/** One call for an item or a batch, under the stage's timeout. */
export class TimedCall {
  readonly context: CallContext;
  /** Replies, unless that has been done; so a late result is dropped. */
  readonly end: (reply: Reply) => void;

  constructor(stage: AsyncStage, first: Item, number: number, reply: (reply: Reply) => void) {
    const { timeout } = stage.settings;
    this.context = new CallContext(first.index, number);
    const timer = startTimer(timeout, () => {
      const error = new TimeoutError(`timed out after ${timeout} ms`);
      reply({ kind: 'timedOut', verdict: err(error) });
      this.context.abort(error);
    });
    this.end = (result) => {
      clearTimeout(timer);
      reply(result);
    };
  }

  async call(stage: AsyncStage, items: readonly Item[]): Promise<void> {
    try {
      const verdict =
        stage.kind === 'mapBatch'
          ? await callBatch(stage, items, this.context)
          : asResult(await callStage(stage, items[0] as Item, this.context));
      this.end(
        verdict instanceof RangeError ? { kind: 'unfit', verdict: err(verdict) } : { kind: 'returned', verdict },
      );
    } catch (cause) {
      this.end(
        isExpected(stage, cause)
          ? { kind: 'threw', verdict: err(errorOfThrow(stage, cause)) }
          : { kind: 'defect', cause },
      );
    }
  }
}
