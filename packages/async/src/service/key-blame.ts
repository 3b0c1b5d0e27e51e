import type { Channel } from '../channel/channel.ts';
import { IN_A_ROW } from '../channel/health.ts';
import type { Line, Ticket } from '../channel/line.ts';
import { FIRST_CONTACT } from '../channel/patience.ts';
import type { ServiceError } from '../channel/service-error.ts';

/** Tells a key that is at fault from a run in which every key fails, as when the network is gone. */
export class KeyBlame {
  /** Whether the last `patienceFor` found the whole run to be out. */
  isEveryKey = false;
  /** The lines that met a `fatal` error, until it is known whether other keys are answered. */
  readonly fatals = new Map<Line, ServiceError>();
  readonly #outageTimeout: number;
  /** The keys that were given up, and get no second wait. */
  readonly #dead = new WeakMap<Channel, unknown>();
  /** The key that was last given up, unless an answer has come since. */
  #lastDead: Channel | undefined;
  /** The first few tickets that have failed, for any key, since the last answer. */
  readonly #unanswered = new Set<Ticket>();
  #latestAnswered = 0;
  #answeredSinceFatal = false;

  constructor(outageTimeout: number) {
    this.#outageTimeout = outageTimeout;
  }

  /** Says whether that ends an outage of the whole run. Each key then gets its time anew. */
  answered(call: number): boolean {
    const wasOut = this.isEveryKey;
    this.#latestAnswered = Math.max(this.#latestAnswered, call);
    this.#answeredSinceFatal = this.fatals.size > 0;
    this.#lastDead = undefined;
    this.isEveryKey = false;
    if (this.#unanswered.size > 0) this.#unanswered.clear();
    return wasOut;
  }

  unanswered(ticket: Ticket): void {
    if (this.#unanswered.size < IN_A_ROW) this.#unanswered.add(ticket);
  }

  /** A key with few items cannot tell an outage by itself, so the failures of all keys count for it. */
  share({ health: { trouble } }: Channel): void {
    if (trouble?.blame === 'flaky' && this.#unanswered.size >= IN_A_ROW) trouble.isOutage = true;
  }

  gaveUp(channel: Channel): void {
    this.#dead.set(channel, channel.health.trouble);
    this.#lastDead = channel;
  }

  patienceFor(channel: Channel, troubled: Iterable<Line>, own: number): number {
    const lacksWitness = ({ health }: Channel): boolean => (health.trouble?.firstCall ?? 0) > this.#latestAnswered;
    let isEveryKey = false;
    if (lacksWitness(channel))
      for (const line of troubled)
        if ((isEveryKey = line.channel !== channel && lacksWitness(line.channel as Channel))) break;
    this.isEveryKey ||= isEveryKey;
    if (this.isEveryKey) return this.#latestAnswered > 0 ? this.#outageTimeout : own;
    // Its items wait for one more probe.
    return this.#dead.get(channel) === channel.health.trouble ? Math.min(own, FIRST_CONTACT / 2) : own;
  }

  /** The lines whose `fatal` error can be acted on by now. */
  judgeFatals(running: number): { lines: [Line, ServiceError][]; isEveryKey: boolean } | undefined {
    const { fatals } = this;
    if (fatals.size === 0 || (running > 0 && !this.#answeredSinceFatal)) return undefined;
    const keys = new Set([...fatals.keys()].map((line) => line.channel)).add(
      this.#lastDead ?? ([...fatals.keys()][0] as Line).channel,
    );
    const verdict = { lines: [...fatals], isEveryKey: !this.#answeredSinceFatal && keys.size > 1 };
    fatals.clear();
    this.#answeredSinceFatal = false;
    return verdict;
  }
}
