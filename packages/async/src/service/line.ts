import { Queue } from '@keepgoing/streams/internal';
import type { Call } from '../calls/call.ts';
import type { Caller } from '../calls/caller.ts';
import type { RetryPolicy } from '../policies/retry-policy.ts';
import type { Timer } from '../policies/timer.ts';
import { IN_A_ROW, type Share } from '../service-state/health.ts';
import type { ServiceError } from '../service-state/service-error.ts';
import type { KeyState, ServiceState } from '../service-state/service-state.ts';

/** Tells a key that is at fault from a stage in which every key fails, as when the network is gone. */
export class Keys {
  /** The number of the last call to begin, for any key, that has been answered. */
  latestAnswered = 0;
  answers = 0;
  /** When an answer last ended the failing of every key. Each then gets its time anew. */
  recoveredAt = 0;
  /** The keys that were given up, and get no second long wait. */
  readonly givenUp = new WeakSet<KeyState>();
  /** The first two keys whose trouble began after the last answer. */
  readonly #failing = new Set<KeyState>();
  #inARow = 0;

  get areAllFailing(): boolean {
    return this.#failing.size > 1;
  }

  answered(state: KeyState, call: number, clock: { now(): number }): void {
    if (this.areAllFailing) this.recoveredAt = clock.now();
    if (this.#failing.size > 0) this.#failing.clear();
    this.givenUp.delete(state);
    this.latestAnswered = Math.max(this.latestAnswered, call);
    this.answers++;
    this.#inARow = 0;
  }

  /** A key with few items cannot tell an outage by itself, so the first attempts of all keys count for it. */
  failed(state: KeyState, call: number, isFirstAttempt: boolean): void {
    const { trouble } = state.health;
    if ((trouble?.firstCall ?? call) > this.latestAnswered && !this.areAllFailing) this.#failing.add(state);
    if (isFirstAttempt) this.#inARow++;
    if (trouble && this.#inARow >= IN_A_ROW) trouble.isOutage = true;
  }
}

/** One stage of one run, toward its service. Its lines share this. */
export type ServiceUse = {
  readonly service: ServiceState;
  readonly caller: Caller;
  readonly retry: RetryPolicy;
  readonly share: Share;
  readonly keys: Keys | undefined;
  running: number;
  /** Has its gate look at the line, later and in the async context of its own run. */
  wake(line: Line): void;
};

/** What a service's gate knows of one call: its attempt under way, and how it has failed so far. */
export class Ticket {
  readonly call: Call;
  /** The number of its attempt among all of the service, while that holds a place; else 0. */
  number = 0;
  startedAt = 0;
  isTrial = false;
  /** The version of the login that it is sent with. */
  login = 0;
  /** Set while it waits for either, and after that has failed. */
  waitsFor: 'refresh' | 'acquire' | undefined;
  isAcquired = false;
  /** The failures that count against its retries, and the chance that all were bad luck. */
  failures = 0;
  chance = 1;
  isSpent = false;
  onlyFlaky = true;
  /** How often it got `down` or `busy` although other calls were answered in between. */
  refusals = 0;
  hasTimedOut = false;
  /** The number of its first failed call, or of a later one that had been answered by then. */
  firstFailed: number | undefined;
  /** How many calls had begun when it last failed, and whether a later one was answered before it went again. */
  callsThen = Infinity;
  followsAnswer = false;
  /** The numbers of its first failure, or its batch's, in the shares of its stage and of its key. */
  inShares: [number, number] | undefined;
  asideSince: number | undefined;
  /** Whether `outageTimeout` has run out for it, or for the batch that it is a half of. */
  isOutOfTime: boolean;

  constructor(call: Call, batch?: Ticket) {
    this.call = call;
    this.inShares = batch?.inShares;
    this.isOutOfTime = batch?.isOutOfTime === true;
    call.ticket = this;
  }

  /** Whether it has been refused so often while others were answered that its errors say nothing of the service. */
  get isAlone(): boolean {
    return this.refusals >= 2;
  }
}

/** The calls that one stage of one run has for one key. */
export class Line {
  readonly use: ServiceUse;
  readonly state: KeyState;
  readonly untried = new Queue<Ticket>();
  /** The calls that may go again, and those whose wait is not over. */
  readonly due = new Queue<Ticket>();
  readonly resting = new Map<Ticket, Timer>();
  running = 0;
  /** An outage's time counts from here at the earliest. */
  since: number;
  /** Set while it is not known whether other keys share this error. Nothing starts meanwhile. */
  fatal: { error: ServiceError; answers: number | undefined } | undefined;
  /** What `onEvent` was last told. */
  told = { pausedUntil: 0, isOut: false };
  timer: Timer;
  timerAt = Infinity;

  constructor(use: ServiceUse, key: unknown) {
    this.use = use;
    this.state = use.service.of(key);
    this.since = use.service.clock.now();
    this.state.users++;
  }

  wake(): void {
    this.use.wake(this);
  }

  get waiting(): number {
    return this.untried.size + this.due.size + this.resting.size;
  }

  /** Whether nothing may overtake. */
  get isInOrder(): boolean {
    return this.use.keys !== undefined && this.state.settings.concurrency === 1;
  }

  /** Whether only untried items can show whose fault its failures are, or must go on past those that wait aside. */
  get needsUntried(): boolean {
    if (this.isInOrder) return false;
    if (this.state.health.isSurelyOut || (this.state.isOneAtATime && this.untried.size === 0)) return true;
    for (const { isSpent } of this.resting.keys()) if (isSpent) return true;
    return false;
  }

  /** The call that goes next. With `takes`, it leaves the line. */
  next(takes: boolean): Ticket | undefined {
    const { untried, due, state, isInOrder } = this;
    if (this.fatal || (isInOrder && this.resting.size > 0)) return undefined;
    // While nothing is answered, an untried item shows whose fault that is.
    const yields = state.health.trouble && untried.size > 0 && (state.isOneAtATime || due.first?.isSpent);
    const queue = due.size > 0 && (isInOrder || !yields) ? due : untried;
    // The one that is farthest ahead passes a long row of bad items.
    if (queue === untried && state.health.isOut && !isInOrder) return takes ? queue.pop() : queue.last;
    return takes ? queue.shift() : queue.first;
  }

  /** Takes the next call out of the line, and gives it a place. */
  placeNext(now: number): void {
    const { state, use } = this;
    const ticket = this.next(true) as Ticket;
    ticket.number = ++use.service.calls;
    ticket.startedAt = now;
    ticket.isTrial = state.health.isOut;
    ticket.followsAnswer = this.hasAnswerFor(ticket);
    state.started(ticket.number, now);
    this.running++;
    use.running++;
  }

  /** Frees the place of a call, if it holds one. It goes to the line that has waited longest. */
  release(ticket: Ticket): void {
    if (ticket.number === 0) return;
    this.state.ended(ticket.number);
    this.state.turns.changedBy(this);
    ticket.number = 0;
    this.running--;
    this.use.running--;
  }

  /** Whether a call that began after its last failure has been answered. Another key's says nothing of a refusal. */
  hasAnswerFor({ callsThen, onlyFlaky }: Ticket): boolean {
    return Math.max(this.state.health.latestAnswered, (onlyFlaky && this.use.keys?.latestAnswered) || 0) > callsThen;
  }

  /** Takes out the calls that have failed, and perhaps the others. */
  take(untriedToo: boolean): Ticket[] {
    const tickets = [...this.resting.keys()];
    for (const timer of this.resting.values()) clearTimeout(timer);
    this.resting.clear();
    for (let ticket; (ticket = this.due.shift() ?? (untriedToo && this.untried.shift()));) tickets.push(ticket);
    return tickets;
  }
}
