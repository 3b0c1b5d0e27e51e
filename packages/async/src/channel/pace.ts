/** The ms of the first pause after a refusal that gave no hint. */
const FIRST_PAUSE = 25;
const LONGEST_PAUSE = 5000;
/** How far behind its schedule the pace may catch up, since timers are late. */
const SLACK = 10;
/** A rate per second that no timer can keep is no limit. */
const FASTEST = 50_000;

/**
 * Learns how many calls a second a service takes. It knows no timer and no call, only their numbers and times.
 *
 * A refusal begins an *episode*: calls pause, then go one at a time until one is answered. The allowance was used up
 * at this episode and at the last, so the calls that were answered between them, over that time, are a floor for the
 * limit. The pace that was refused is a ceiling. The closer the two are, the more slowly the pace grows from there.
 */
export class Pace {
  /** The end of the pause. */
  pausedUntil = 0;
  /** Whether calls go one at a time. */
  inEpisode = false;
  #rate = Infinity;
  #next = 0;
  /** Calls up to this one were made at a pace that is known to be too high. */
  #staleUpTo = 0;
  #refusals = 0;
  #countedSince: number | undefined;
  #answers = 0;
  /** The seconds of use since the rate was set, and how fast it grows in the first of them. */
  #age = 0;
  #growth = 0;

  waitFor(now: number): number {
    return Math.max(this.pausedUntil, this.#next) - now;
  }

  started(now: number): void {
    // The count stands for a stretch of steady use.
    if (
      this.#countedSince === undefined ||
      (!this.inEpisode && now - Math.max(this.#next, this.pausedUntil) > 60_000)
    ) {
      [this.#countedSince, this.#answers] = [now, 0];
    }
    this.#next = this.#rate === Infinity ? now : Math.max(this.#next, now - SLACK) + 1000 / this.#rate;
  }

  answered(call: number, startedAt: number): void {
    if (this.inEpisode && call > this.#staleUpTo) this.#learn(startedAt);
    this.#answers++;
    if (this.inEpisode || this.#rate === Infinity) return;
    const seconds = Math.min(1 / this.#rate, 1);
    this.#age += seconds;
    this.#rate *= 1 + seconds * Math.min(1, this.#growth + (this.#age / 25) ** 3 / 10);
    if (this.#rate > FASTEST) this.#rate = Infinity;
  }

  /** `latestCall` is the number of the last call that has begun. */
  refused(call: number, latestCall: number, hint: number | undefined, now: number): void {
    const isNews = call > this.#staleUpTo;
    if (isNews) {
      this.inEpisode = true;
      this.#staleUpTo = latestCall;
    }
    const backoff = isNews ? Math.min(FIRST_PAUSE * 1.5 ** this.#refusals++, LONGEST_PAUSE) : 0;
    this.pausedUntil = Math.max(this.pausedUntil, now + (hint || backoff));
  }

  #learn(now: number): void {
    const seconds = Math.max(now - (this.#countedSince ?? now), 1) / 1000;
    const floor = Math.max(this.#answers, 1) / seconds;
    const ceiling = this.#rate;
    const isFirst = ceiling === Infinity;
    // A pace far above the floor was either far too high, which shows at once, or was reached by growing from below.
    this.#rate = isFirst
      ? floor
      : Math.min(
          0.93 * ceiling,
          seconds < 3 ? Math.max(floor, 0.3 * ceiling) : Math.max(floor, Math.min(0.75 * ceiling, 3 * floor)),
        );
    this.#growth = isFirst ? 0.7 : Math.max(0.005, Math.min(0.7, (ceiling / this.#rate - 1.35) / 2));
    [this.#countedSince, this.#answers, this.#age, this.#refusals] = [now, 0, 0, 0];
    this.inEpisode = false;
  }
}
