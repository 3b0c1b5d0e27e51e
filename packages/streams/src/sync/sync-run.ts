import { Run } from '../engine/run.ts';

/** The defect of a promise where none can be awaited. The promise is marked as handled: the run stops for it already. */
export function strayPromise(from: string, promise: PromiseLike<unknown>): TypeError {
  Promise.resolve(promise).catch(() => undefined);
  return new TypeError(`${from} returned a promise in a sync pipeline; use fromAsync instead of from`);
}

export class SyncRun extends Run {
  readonly awaits = false;

  /** A listener would stay behind when a lazy terminal is dropped unfinished. */
  protected override polled = this.options.signal;

  protected hookPromised(hook: string, promise: PromiseLike<unknown>): void {
    this.hookFailed(hook, strayPromise(hook, promise));
  }
}
