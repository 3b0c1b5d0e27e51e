import { BEYOND, collectItem, type Item, type Progress, Run, type Terminal } from '@keepgoing/streams/internal';
import { type AsyncRunOptions, GRACE_PERIOD, type RunEvent } from '../policies/run-options.ts';
import type { AsyncStage, Settings } from '../policies/stage-options.ts';
import { startTimer, type Timer } from '../policies/timer.ts';
import type { Consumer } from './consumer.ts';
import type { CallContext } from './context.ts';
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

/**
 * Adds to a run what work in flight needs: a stop aborts it, and *abandons* it once the grace period is over. The run
 * is also where its last lane ends.
 */
export class AsyncRun extends Run<Settings> {
  readonly awaits = true;
  declare readonly follower: Consumer | undefined;
  readonly scheduler = new Scheduler();
  readonly works: Work[] = [];
  readonly onEvent: AsyncRunOptions['onEvent'];
  readonly gracePeriod: number;
  /** Whether a user follows its progress or its events, which then want news while calls wait. */
  readonly isWatched: boolean;
  /** Resolves once the last item has arrived, and the hooks are done. */
  readonly ended: Promise<void>;
  retried = 0;
  /** The index of an item that is between two parts, or -1. */
  passing = -1;
  /** Work on an item at a place before this is no longer waited for. */
  abandonedBefore = 0;
  /** Set once a `through` has been told that its input ended: what it yields from then on rests on the source's end. */
  sourceEndSeen = false;
  /** That of the callback which an `ExpressFeed` is in. It has no slot, but may itself abort the run. */
  expressContext: CallContext | undefined;
  /** Goes on with a source that has grown since it ended, and says whether it had. */
  declare readOn: (lastChance: boolean) => boolean;
  /** Where values go that need no more than to be counted. */
  readonly #values: unknown[] | undefined;
  /** When the grace period of the run's stop is over. */
  #deadline = Infinity;
  #timers: Timer[] | undefined;
  #unwatch: (() => void) | undefined;
  #onEnd: (() => void) | undefined;
  #hasReported = false;
  /** How many promises of hooks are awaited; none any more, once one has outlasted its grace period. */
  #hooks: number | undefined = 0;
  #hookTimer: Timer;
  /** Whether an `onFailure` is under way, which holds back the next item. */
  #isHeldBack = false;

  constructor(source: unknown, stages: AsyncStage[], terminal: Terminal, options: AsyncRunOptions, by?: Consumer) {
    super(source, stages, terminal, options, by);
    this.gracePeriod = options.gracePeriod ?? GRACE_PERIOD;
    this.onEvent = options.onEvent;
    this.isWatched = (options.onProgress ?? options.onEvent) !== undefined;
    this.ended = new Promise((resolve) => (this.#onEnd = resolve));
    this.#values = (by ?? terminal.each) ? undefined : terminal.values;
  }

  /** The ms that closing a source may take from now. */
  get timeToClose(): number {
    return Math.max(0, Math.min(this.gracePeriod, this.#deadline - performance.now()));
  }

  /** An abort keeps further calls from starting at once. `deferred` may put off the rest, which runs the user's code. */
  start(deferred = (rest: () => void): (() => void) => rest): void {
    const { signal } = this;
    let isNews = false;
    const goOn = deferred(() => {
      if (isNews && this.#onEnd) this.stopped(BEYOND);
      this.scheduler.pump();
    });
    const abort = (): void => {
      isNews = this.stoppedBefore < BEYOND;
      this.stoppedBefore = BEYOND;
      this.halt({ reason: 'aborted', cause: signal?.reason });
      goOn();
    };
    this.scheduler.wakeAll();
    if (signal?.aborted) return abort();
    this.#unwatch = signal && watchSignal(signal, abort);
    this.scheduler.pump();
  }

  hasRoom(): boolean {
    const { follower } = this;
    return !this.#isHeldBack && (follower === undefined || follower.wants() || this.isStopped(this.stages.length));
  }

  /** Counts an item, and hands it to the consumer or else the terminal. */
  put(item: Item): void {
    if (this.#values === undefined || item.failure !== undefined) return this.#hand(item);
    this.countSucceeded(item.standing === 'judged');
    this.#values.push(item.value);
  }

  /** Lets go of everything that could outlive the run. A budget that breaks after this has nothing to stop. */
  end(): void {
    if (!this.#hasReported && !this.#isHeldBack) {
      this.#hasReported = true;
      this.reportProgress(0);
    }
    if (!this.#onEnd || this.#hooks) return;
    this.#onEnd();
    this.#onEnd = undefined;
    this.stoppedBefore = BEYOND;
    this.#unwatch?.();
    this.scheduler.pacer.stop();
    for (const timer of this.#timers ?? []) clearTimeout(timer);
  }

  emit({ name, settings }: AsyncStage, event: Omit<RunEvent, 'stage'>): void {
    if (!this.onEvent) return;
    const all = Object.entries({ ...event, stage: name, service: settings.service?.name });
    const fields = all.filter(([, value]) => value !== undefined);
    this.callHook('onEvent', this.onEvent, Object.fromEntries(fields) as never);
  }

  override cut(position: number): void {
    // Without reading ahead, the run would have ended before the source failed.
    if (this.stop?.reason === 'source' && !this.sourceEndSeen && !this.isHalted) this.stop = undefined;
    super.cut(position);
  }

  protected override addToProgress(progress: Progress): void {
    if (this.retried > 0) progress.retried = this.retried;
    for (const work of this.works) work.gate?.report?.(progress);
  }

  protected hookPromised(hook: string, promise: PromiseLike<unknown>): void {
    const count = (by: number): void => {
      if (this.#hooks === undefined) return;
      this.#hooks += by;
      if (hook === 'onFailure') this.#isHeldBack = by > 0;
      this.#timeHooks();
      if (by < 0) this.scheduler.resumeAll();
    };
    const failed = (error: unknown): void => {
      if (this.#hooks !== undefined) this.hookFailed(hook, error);
      count(-1);
    };
    Promise.resolve(promise).then(() => count(-1), failed);
    count(1);
  }

  protected override stopped(position: number): void {
    if (position === BEYOND) {
      this.#deadline = performance.now() + this.gracePeriod;
      this.#timeHooks();
    }
    const affected = (): Work[] =>
      this.works.filter((work) => work.unsettled().some(({ passed }) => passed < position));
    (this.#timers ??= []).push(
      startTimer(this.gracePeriod, () => {
        this.abandonedBefore = position;
        for (const work of affected()) work.abandon();
      }),
    );
    this.scheduler.wakeAll();
    const reason = this.abortReason;
    if (position === BEYOND) this.expressContext?.abort(reason);
    for (const work of affected()) work.abort(reason);
  }

  #hand(item: Item): void {
    if (!this.arrive(item)) return;
    try {
      if (this.follower) this.follower.accept(item);
      else collectItem(this.terminal, item);
    } catch (error) {
      this.hookFailed('the terminal', error);
    }
  }

  /** A stop may leave many failures to report, so after one each call of a hook has a grace period of its own. */
  #timeHooks(): void {
    clearTimeout(this.#hookTimer);
    if (this.#deadline === Infinity || !this.#hooks) return;
    this.#hookTimer = startTimer(this.gracePeriod, () => {
      this.#hooks = undefined;
      this.#isHeldBack = false;
      this.scheduler.resumeAll();
    });
  }
}
