/** The ms of the first pause after a refusal that gave no hint. */
const FIRST_PAUSE = 25;
const LONGEST_PAUSE = 5000;
/** How far behind its schedule the pace may catch up, since timers are late. */
const SLACK = 10;
/** A pace that has not been used for this many ms starts its count anew. */
const IDLE = 60_000;
/** The share by which the pace grows in a second while no ceiling is known. */
const FAST_GROWTH = 0.43;
/** The least calls a second after a first refusal. What was answered before it may only show how little was asked. */
const FIRST_RATE = 1;
/** How many answers are kept to tell the recent rate. */
const MOST_RECENT = 2000;

/**
 * Learns how many calls a second a service takes. It knows no timer and no call, only their numbers and times.
 *
 * A refusal begins an *episode*: calls pause, then go one at a time until one is answered. The allowance was used up
 * at this episode and at the last, so the answers between them, over that time, are a floor for the limit. The pace
 * that was refused is a ceiling. The new pace is just under the floor, or under the answers of the last second if
 * that is more. The closer that is to the ceiling, the more slowly it grows, since each episode costs a pause.
 *
 * Where the very first calls at once were too many, the limit may be on concurrent calls, so a `Cap` is tried first.
 */
export class Pace {
  /** The end of the pause. */
  pausedUntil = 0;
  /** The error of the last refusal. */
  refusal: unknown;
  /** Whether calls go one at a time. */
  inEpisode = false;
  #rate = Infinity;
  #next = 0;
  #startedAt = 0;
  #cap: Cap | undefined;
  #mostRunning = 0;
  /** Calls up to this one were made at a pace that is known to be too high. */
  #staleUpTo = 0;
  #refusals = 0;
  /** When the first call of this episode was made, and the pace then. */
  #refusedAt = 0;
  #countedSince: number | undefined;
  #answers = 0;
  /** When the latest answered calls began. */
  #recent: number[] = [];
  /** The seconds of use since the rate was set, and how fast it grows in the first of them. */
  #age = 0;
  #growth = 0;

  waitFor(now: number): number {
    return Math.max(this.pausedUntil, this.#next) - now;
  }

  get places(): number {
    return this.#cap?.places ?? Infinity;
  }

  started(now: number, running: number): void {
    this.#mostRunning = Math.max(this.#mostRunning, running);
    const wasIdle = !this.inEpisode && now - Math.max(this.#startedAt, this.pausedUntil) > IDLE;
    if (this.#countedSince === undefined || wasIdle) [this.#countedSince, this.#answers] = [now, 0];
    const spacing = this.#cap?.spacing ?? 1000 / this.#rate;
    this.#next = spacing && Math.max(this.#next, now - SLACK) + spacing;
    this.#startedAt = now;
  }

  answered(call: number, startedAt: number, clock: { now(): number }): void {
    if (this.inEpisode && call > this.#staleUpTo) this.#learn(startedAt, clock.now() - startedAt);
    this.#answers++;
    if (!this.inEpisode && this.#cap?.answered(startedAt) === false) this.#learnRate(startedAt);
    if (this.#rate === Infinity && this.#answers > 4 * this.#mostRunning) return;
    if (this.#recent.push(startedAt) > 2 * MOST_RECENT) this.#recent.splice(0, MOST_RECENT);
    if (this.inEpisode || this.#rate === Infinity) return;
    const seconds = Math.min(1 / this.#rate, 1);
    this.#age += seconds;
    this.#rate *= 1 + seconds * (this.#growth + (this.#age / 160) ** 3);
  }

  /** `latestCall` is the number of the last call that has begun. */
  refused(call: number, startedAt: number, latestCall: number, hint: number | undefined, now: number): void {
    const isNews = call > this.#staleUpTo;
    if (!this.inEpisode && isNews) [this.inEpisode, this.#refusedAt] = [true, startedAt];
    if (isNews) this.#staleUpTo = latestCall;
    const backoff = isNews ? Math.min(FIRST_PAUSE * 1.5 ** this.#refusals++, LONGEST_PAUSE) : 0;
    this.pausedUntil = Math.max(this.pausedUntil, now + (hint || backoff));
  }

  /** The answers a second just before the refusal. */
  #recentRate(): number {
    const times = this.#recent.filter((time) => time > this.#refusedAt - 1000 && time <= this.#refusedAt);
    const span = Math.min(1000, this.#refusedAt - (this.#recent[0] ?? -Infinity));
    return span > 0 ? (times.length * 1000) / span : 0;
  }

  #learn(now: number, latency: number): void {
    const taken = this.#recent.filter((time) => time <= this.#refusedAt).length;
    if (!this.#cap && this.#rate === Infinity && taken > 0 && taken < this.#mostRunning)
      this.#cap = new Cap(taken, latency);
    else if (!this.#cap?.explains(now)) this.#learnRate(now);
    [this.#countedSince, this.#answers, this.#age, this.#refusals, this.#recent] = [now, 0, 0, 0, []];
    this.inEpisode = false;
  }

  /** The factors are fitted to the limits that test/service/pace.slow.test.ts simulates. */
  #learnRate(now: number): void {
    const floor = (Math.max(this.#answers, 1) * 1000) / Math.max(now - (this.#countedSince ?? now), 1);
    const ceiling = this.#rate;
    this.#cap = undefined;
    // A pace that is refused within its first second was far too high.
    const share = this.#refusedAt - (this.#countedSince ?? 0) < 1000 ? 0.55 : 0.88;
    this.#rate = Math.min(
      0.92 * ceiling,
      Math.max(0.83 * floor, ceiling === Infinity ? FIRST_RATE : share * this.#recentRate()),
    );
    this.#growth =
      ceiling === Infinity ? FAST_GROWTH : Math.max(0.002, Math.min(0.05, 1.6 * (ceiling / this.#rate - 1.6)));
  }
}

/** The ms before one more place is tried again, at first and at most. */
const FIRST_WAIT = 20_000;
const LONGEST_WAIT = 300_000;

/** A guess that a service limits concurrent calls. It is put to the test at once, and again now and then. */
export class Cap {
  /** The ms between starts. Without it, a limit on bursts would bear the guess out too. */
  readonly spacing: number;
  readonly #guess: number;
  #answers = 0;
  #testAt = 0;
  #wait = FIRST_WAIT;

  constructor(guess: number, latency: number) {
    this.spacing = (0.7 * latency) / (guess + 1);
    this.#guess = guess;
  }

  /** One more than the guess, while that is being tested. */
  get places(): number {
    return this.#answers > this.#guess ? this.#guess + 1 : this.#guess;
  }

  /** Says whether the guess still stands. */
  answered(now: number): boolean {
    if (now >= this.#testAt) this.#answers++;
    return this.#answers < 3 * (this.#guess + 1);
  }

  /** Says whether a refusal bears the guess out. */
  explains(now: number): boolean {
    if (this.places === this.#guess) return false;
    this.#answers = 0;
    this.#testAt = now + this.#wait;
    this.#wait = Math.min(2 * this.#wait, LONGEST_WAIT);
    return true;
  }
}
