// When waiting for a service ends: with the items that are to blame, or with a stop.
import type { Evidence } from './evidence.ts';
import { type Health, IN_A_ROW } from './health.ts';
import { lacksWitness, type Line, type Ticket } from './line.ts';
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
  readonly lines: readonly Line[];
  readonly running: number;
  /** When a call last began. */
  readonly activeAt: number;
  hasFresh(): boolean;
}

/** A failure may stop the run, which takes the other tickets away. */
function convictEach(line: Line, tickets: readonly Ticket[], outOfTime: boolean): void {
  for (const ticket of tickets) {
    if (!line.again.includes(ticket)) continue;
    line.take(ticket);
    ticket.convict(outOfTime);
  }
}

/** Whether the last items of an input may be the cause of what looks like an outage. */
function mayBeGuilty({ again }: Line, { latestAnswered }: Health): boolean {
  return again.every((ticket) => {
    const { onlyFlaky, isSuspect, firstFailedAt = Infinity } = ticket.evidence as Evidence;
    return onlyFlaky || isSuspect || (again.length < IN_A_ROW && latestAnswered > firstFailedAt);
  });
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
  convictEach(line, spent, false);
  return now;
}

function judgeBan({ settings: { outageTimeout }, label, pace }: Watched, line: Line, now: number): number {
  const pause = pace.pausedUntil - now;
  if (outageTimeout > 0 && pause > outageTimeout) line.caller.giveUp(line, bannedError(label, pace.refusal, pause));
  return Infinity;
}

function judgeOutage(channel: Watched, line: Line, now: number): number {
  const { health, settings, label } = channel;
  const { trouble } = health;
  if (!trouble || settings.outageTimeout === 0) return Infinity;
  if (!trouble.isOutage && trouble.blame !== 'busy') return Infinity;
  // Waiting for a limit is not waiting for an answer.
  if (trouble.triedAt === undefined && channel.running === 0) return Infinity;
  // Slow calls that are under way may yet be the first to be answered.
  const isStranger =
    health.latestAnswered === 0 &&
    channel.running === 0 &&
    trouble.blame !== 'busy' &&
    (trouble.blame === 'down' || line.getsNoFresh);
  const own = Math.min(isStranger ? FIRST_CONTACT : Infinity, settings.outageTimeout);
  const deadline = Math.max(trouble.triedAt ?? trouble.since, line.since) + line.caller.patienceFor(line, own);
  if (deadline > now) return deadline;
  if (line.getsNoFresh && mayBeGuilty(line, health)) {
    // Other lines that wait keep the time that they have waited.
    if (channel.lines.every((other) => other === line || other.waiting === 0)) health.trouble = undefined;
    line.since = now;
    convictEach(line, [...line.again], true);
  } else {
    line.caller.giveUp(line, outageError(label, trouble, now));
  }
  return now;
}

const deadlockAfter = ({ settings }: Watched): number => settings.outageTimeout || DEFAULT_OUTAGE_TIMEOUT;

const mayBeDeadlocked = ({ running, settings }: Watched, line: Line): boolean =>
  line.caller.isAlone && line.waiting > 0 && running >= settings.concurrency;

function judgeDeadlock(channel: Watched, line: Line, now: number): number {
  if (!mayBeDeadlocked(channel, line)) return Infinity;
  const patience = deadlockAfter(channel);
  const deadline = Math.max(channel.activeAt, line.since) + patience;
  if (deadline <= now) line.caller.giveUp(line, deadlockError(channel.label, patience));
  return deadline;
}

/** Spares a healthy channel a look at every line, of which each call by `retry` has its own. */
export function nothingToJudgeUntil(channel: Watched, now: number): number {
  const { health, pace, running, settings, lines } = channel;
  if (health.trouble || pace.pausedUntil > now || (running === 0 && !channel.hasFresh())) return now;
  const isAtRisk = running >= settings.concurrency && lines.some((line) => mayBeDeadlocked(channel, line));
  return isAtRisk ? channel.activeAt + deadlockAfter(channel) : Infinity;
}

/** Ends what has waited long enough in `line`, and gives the time to look again. */
export function judgeWait(channel: Watched, line: Line, now: number): number {
  let next = Infinity;
  for (const judge of [judgeBan, judgeOutage, judgeSpent, judgeDeadlock]) {
    if (line.waiting > 0) next = Math.min(next, judge(channel, line, now));
  }
  return next;
}
