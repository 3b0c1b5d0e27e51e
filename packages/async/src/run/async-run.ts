import type { Progress } from '@keepgoing/streams';
import { BEYOND, type Item, Run } from '@keepgoing/streams/internal';
import { type AsyncRunOptions, GRACE_PERIOD, type RunEvent } from '../policies/run-options.ts';
import type { AsyncStage, Settings } from '../policies/stage-options.ts';
import { startTimer, type Timer } from '../policies/timer.ts';
import type { Consumer } from './consumer.ts';
import type { CallContext } from './context.ts';
import { Hooks } from './hooks.ts';
import { Scheduler } from './scheduler.ts';
import { watchSignal } from './watch-signal.ts';

/** Something that a stop must abort and wait for. */
export interface Work {
  /** The items that it has not settled yet, and perhaps one that it is settling. */
  unsettled(): readonly Item[];
  abort(reason: unknown): void;
  /** The grace period is over. */
  abandon(): void;
  /** Adds to the progress what is known of a service. */
  readonly gate?: { report?(progress: Progress): void };
}

/** Adds to a run what a stop needs when work is in flight: aborting it, and waiting for it no longer than allowed. */
export class AsyncRun extends Run<Settings> {
  readonly awaits = true;
  declare readonly follower: Consumer | undefined;
  readonly scheduler = new Scheduler();
  readonly works: Work[] = [];
  /** None until a hook returns a promise. */
  hooks: Hooks | undefined;
  /** Whether an `onFailure` is under way, which holds back the next item. */
  isHeldBack = false;
  readonly onEvent: AsyncRunOptions['onEvent'];
  retried = 0;
  /** The index of an item that is between two parts, or -1. */
  passing = -1;
  /** Set once a `through` has been told that its input ended: what it yields from then on rests on the source's end. */
  sourceEndSeen = false;
  /** That of the callback which an `ExpressFeed` is in. It has no slot, but may itself abort the run. */
  expressContext: CallContext | undefined;
  /** Goes on with a source that has grown since it ended, and says whether it had. */
  declare readOn: (lastChance: boolean) => boolean;
  readonly gracePeriod: number;
  #timers: Timer[] | undefined;
  /** When the grace period of the run's stop is over. */
  deadline: number | undefined;
  #unwatch: (() => void) | undefined;
  #hasEnded = false;

  constructor(
    source: unknown,
    stages: readonly AsyncStage[],
    options: AsyncRunOptions,
    keepsAll: boolean,
    by?: Consumer,
  ) {
    super(source, stages, options, keepsAll, by);
    this.gracePeriod = options.gracePeriod ?? GRACE_PERIOD;
    this.onEvent = options.onEvent;
  }

  /** The ms that closing a source may take from now. */
  get timeToClose(): number {
    return Math.max(0, Math.min(this.gracePeriod, (this.deadline ?? Infinity) - performance.now()));
  }

  /** An abort keeps further calls from starting at once. `later` may put off the rest, which runs the user's code. */
  start(later?: (rest: () => void) => void): void {
    const { signal } = this.options;
    const abort = (): void => {
      this.stopState.blame({ reason: 'aborted', cause: signal?.reason });
      const isNews = this.stopState.halt();
      const rest = (): void => {
        if (isNews && !this.#hasEnded) this.stopped(BEYOND);
        this.scheduler.pump();
      };
      if (later) later(rest);
      else rest();
    };
    this.scheduler.wakeAll();
    if (signal?.aborted) return abort();
    this.#unwatch = signal && watchSignal(signal, abort);
    this.scheduler.pump();
  }

  /** Lets go of everything that could outlive the run. A budget that breaks after this has nothing to stop. */
  release(): void {
    this.#hasEnded = true;
    this.stopState.stopBefore(BEYOND);
    this.#unwatch?.();
    this.scheduler.pacer.stop();
    for (const timer of this.#timers ?? []) clearTimeout(timer);
  }

  emit(event: RunEvent): void {
    if (this.onEvent) this.callHook('onEvent', this.onEvent, event);
  }

  override cut(position: number): void {
    // Without reading ahead, the run would have ended before the source failed.
    if (this.stopState.reason?.reason === 'source' && !this.sourceEndSeen) this.stopState.forgive();
    super.cut(position);
  }

  protected override progress(): Progress {
    const progress = super.progress();
    if (this.retried > 0) progress.retried = this.retried;
    for (const work of this.works) work.gate?.report?.(progress);
    return progress;
  }

  protected hookPromised(hook: string, promise: PromiseLike<unknown>): void {
    (this.hooks ??= new Hooks(this)).await(hook, promise);
  }

  protected override stopped(position: number): void {
    if (position === BEYOND) {
      this.deadline = performance.now() + this.gracePeriod;
      this.hooks?.restartTimer();
    }
    const affected = (): Work[] =>
      this.works.filter((work) => work.unsettled().some(({ passed }) => passed < position));
    (this.#timers ??= []).push(
      startTimer(this.gracePeriod, () => {
        this.stopState.abandonBefore(position);
        for (const work of affected()) work.abandon();
      }),
    );
    this.scheduler.wakeAll();
    const reason = this.abortReason;
    if (position === BEYOND) this.expressContext?.abort(reason);
    for (const work of affected()) work.abort(reason);
  }
}
