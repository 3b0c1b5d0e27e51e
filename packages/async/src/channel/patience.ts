// When waiting for a service ends: with the items that are to blame, or with a stop.
import type { Evidence } from './evidence.ts';
import type { Health } from './health.ts';
import { lacksWitness, type Line } from './line.ts';
import { bannedError, deadlockError, outageError } from './messages.ts';
import { DEFAULT_OUTAGE_TIMEOUT, type ServiceSettings } from './options.ts';
import type { Pace } from './pace.ts';

/** The ms that a service gets which has never answered. */
export const FIRST_CONTACT = 10_000;

/** What is judged of a channel. */
export interface Watched {
  readonly settings: ServiceSettings;
  readonly label: string;
  readonly health: Health;
  readonly pace: Pace;
  readonly running: number;
  /** When a call last began. */
  readonly activeAt: number;
  hasFresh(): boolean;
}

/** Fails the items whose retries are spent, and for which no witness will come. */
function judgeSpent(channel: Watched, line: Line, now: number): number {
  const { health, settings } = channel;
  if (health.isOut || channel.running > 0 || channel.hasFresh()) return Infinity;
  const spent = line.again.filter((ticket) => ticket.evidence?.isSpent && lacksWitness(ticket, health));
  if (spent.length === 0) return Infinity;
  // A source that is merely silent must not hold them for ever.
  const deadline = line.getsNoFresh ? now : channel.activeAt + settings.outageTimeout;
  if (deadline > now) return deadline;
  for (const ticket of spent) line.take(ticket);
  for (const ticket of spent) ticket.convict(false);
  return now;
}

function judgeOutage(channel: Watched, line: Line, now: number): number {
  const { health, settings, label, pace } = channel;
  const { trouble } = health;
  if (!trouble || settings.outageTimeout === 0) return Infinity;
  if (pace.pausedUntil - now > settings.outageTimeout) {
    line.caller.giveUp(line, bannedError(label, trouble.error, pace.pausedUntil - now));
    return Infinity;
  }
  if (!trouble.isOutage && trouble.blame !== 'busy') return Infinity;
  // Slow calls that are under way may yet be the first to be answered.
  const isStranger =
    health.latestAnswered === 0 &&
    channel.running === 0 &&
    trouble.blame !== 'busy' &&
    (trouble.blame === 'down' || line.getsNoFresh);
  const own = Math.min(isStranger ? FIRST_CONTACT : Infinity, settings.outageTimeout);
  const deadline = Math.max(trouble.since, line.since) + line.caller.patienceFor(line, own);
  if (deadline > now) return deadline;
  const mayBeGuilty = ({ onlyFlaky, isSuspect }: Evidence): boolean => onlyFlaky || isSuspect;
  if (line.getsNoFresh && line.again.every(({ evidence }) => mayBeGuilty(evidence as Evidence))) {
    health.trouble = undefined;
    for (const ticket of line.takeAll()) ticket.convict(true);
  } else {
    line.caller.giveUp(line, outageError(label, trouble, now));
  }
  return now;
}

function judgeDeadlock(channel: Watched, line: Line, now: number): number {
  const { concurrency, outageTimeout } = channel.settings;
  if (!line.caller.isAlone || channel.running < concurrency) return Infinity;
  const patience = outageTimeout || DEFAULT_OUTAGE_TIMEOUT;
  const deadline = Math.max(channel.activeAt, line.since) + patience;
  if (deadline <= now) line.caller.giveUp(line, deadlockError(channel.label, patience));
  return deadline;
}

/** Ends what has waited long enough in `line`, and gives the time to look again. */
export function judgeWait(channel: Watched, line: Line, now: number): number {
  let next = Infinity;
  for (const judge of [judgeOutage, judgeSpent, judgeDeadlock]) {
    if (line.waiting > 0) next = Math.min(next, judge(channel, line, now));
  }
  return next;
}
