import { type Item, Queue } from '@keepgoing/streams/internal';
import type { SlidingWindow } from '../policies/rate-limit.ts';
import type { Evidence } from './evidence.ts';
import type { Health } from './health.ts';
import type { ServiceError } from './service-error.ts';

/** An item or a batch that waits for its call. */
export interface Ticket {
  readonly items: readonly Item[];
  readonly cost: number;
  /** None until it has failed. */
  readonly evidence: Evidence | undefined;
  start(call: Call): void;
  cancel(): void;
  /** Fails it with its last error. `outOfTime` says that an outage's time has been waited for it. */
  convict(outOfTime: boolean): void;
  /** Fails it with its last error, or with `error` if it was never called. */
  fail(error: ServiceError): void;
}

/** One call, numbered in the order in which the calls of a service begin. */
export interface Call {
  readonly number: number;
  readonly startedAt: number;
  readonly isProbe: boolean;
  readonly hadWitness: boolean;
}

/** A stage of a run, as a channel sees it. */
export interface Caller {
  /** The stage's own `rateLimit`. */
  readonly window: SlidingWindow | undefined;
  /** Whether it is one call by `retry`. */
  readonly isAlone: boolean;
  /** Whether it has a free place. If not, it will `review` the line when it has one. */
  hasPlaceFor(line: Line): boolean;
  /** A line has started its last fresh ticket. */
  readOn(): void;
  /** Whether no fresh item can come. */
  isExhausted(): boolean;
  /** The ms that a line may go without an answer, if that is not what its channel would give it. */
  patienceFor(line: Line, own: number): number;
  giveUp(line: Line, error: ServiceError): void;
  /** Called every second while the line waits for the service to come back. */
  stillWaiting(): void;
  hookFailed(hook: string, cause: unknown): void;
}

/** What one stage of one run has waiting for one key. */
export class Line {
  readonly caller: Caller;
  readonly channel: object;
  readonly fresh = new Queue<Ticket>();
  /** The tickets that have failed, in the order in which they take turns. */
  again: Ticket[] = [];
  running = 0;
  /** An outage's time counts from here at the earliest. */
  since: number;
  /** Whether nothing may overtake. */
  readonly isStrict: boolean;

  constructor(caller: Caller, channel: object, now: number, isStrict: boolean) {
    this.caller = caller;
    this.channel = channel;
    this.since = now;
    this.isStrict = isStrict;
  }

  get waiting(): number {
    return this.fresh.size + this.again.length;
  }

  get getsNoFresh(): boolean {
    return this.fresh.size === 0 && this.caller.isExhausted();
  }

  /** The ticket to call next, or else the time at which there may be one. */
  next(health: Health, now: number): Ticket | number {
    const fresh = this.fresh.at(this.fresh.head);
    if (this.again.length === 0) return fresh ?? Infinity;
    if (fresh && health.isOut && !this.isStrict) return fresh;
    let due = Infinity;
    let lastResort: Ticket | undefined;
    for (const ticket of this.again) {
      const evidence = ticket.evidence as Evidence;
      if (evidence.dueAt > now) due = Math.min(due, evidence.dueAt);
      else if (this.isStrict || health.isOut || !lacksWitness(ticket, health)) return ticket;
      else if (!evidence.isSpent) lastResort ??= ticket;
    }
    return this.isStrict ? due : (fresh ?? lastResort ?? due);
  }

  take(ticket: Ticket): void {
    if (ticket.evidence) this.again.splice(this.again.indexOf(ticket), 1);
    else this.fresh.shift();
  }

  takeAll(): Ticket[] {
    const all = this.again.splice(0);
    for (let ticket; (ticket = this.fresh.shift());) all.push(ticket);
    return all;
  }

  /** Whether it can learn nothing more without a fresh item. */
  needsFresh(health: Health): boolean {
    if (this.isStrict || this.fresh.size > 0 || this.running > 0) return false;
    return health.isOut || this.again.some((ticket) => lacksWitness(ticket, health));
  }
}

export function lacksWitness({ evidence }: Ticket, health: Health): boolean {
  return evidence !== undefined && evidence.needsWitness && health.latestAnswered <= evidence.failedAfter;
}
