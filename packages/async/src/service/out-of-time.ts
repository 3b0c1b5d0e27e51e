// How long a service that gives no answer is waited for, and what happens then.
import { IN_A_ROW, LONGEST_WAIT } from '../service-state/health.ts';
import type { ServiceError } from '../service-state/service-error.ts';
import type { Line, Ticket } from './line.ts';
import { duration, gaveUp, labelOf } from './notices.ts';

/** The ms that a service gets which is `down` and has never answered, so that a mistyped address shows quickly. */
const FIRST_CONTACT = 10_000;
/** The ms between looks at what other calls have shown. */
export const POLL = 100;

const areLast = ({ use, untried }: Line): boolean => untried.size === 0 && !use.caller.host?.expectsMore?.();
const isOneKey = ({ use }: Line): boolean => use.keys?.areAllFailing === false;
const onlyFlaky = (tried: Ticket[]): boolean => tried.length > 0 && tried.every((one) => one.onlyFlaky);
const wereOvertaken = ({ state }: Line, tried: Ticket[]): boolean =>
  tried.length < IN_A_ROW && tried.every(({ firstFailed = Infinity }) => state.health.latestAnswered > firstFailed);

/** What happens when the time is out. The first row that applies decides. */
const ENDS: [applies: (line: Line, tried: Ticket[]) => boolean, end: (line: Line, error: ServiceError) => void][] = [
  [(line, tried) => areLast(line) && onlyFlaky(tried), failTried],
  [(line, tried) => areLast(line) && wereOvertaken(line, tried), failTried],
  [(line, tried) => isOneKey(line) && line.isInOrder && onlyFlaky(tried), failTried],
  [() => true, giveUp],
];

/** A key that was given up gets no second long wait. */
export function patienceOf(line: Line): number {
  const { outageTimeout } = line.state.settings;
  return isOneKey(line) && line.use.keys?.givenUp.has(line.state)
    ? Math.min(outageTimeout, LONGEST_WAIT)
    : outageTimeout;
}

/** Ends the wait of the calls in `line` if there is no hope for them, and gives the time to look again. */
export function endIfHopeless(line: Line, now: number): number {
  const { use, state, fatal } = line;
  const { pace, health } = state;
  // A `fatal` error is that of one key once another is answered, and may be that of all once no call is running.
  if (fatal && use.running > 0 && use.keys?.answers === fatal.answers) return now + POLL;
  const pause = pace.pausedUntil - now;
  const deadline = deadlineOf(line);
  if (fatal) giveUp(line, fatal.error);
  else if (pause > (state.settings.outageTimeout || Infinity)) {
    const time = new Date(Math.min(Date.now() + pause, 8.64e15)).toISOString();
    const what = `asks to wait ${duration(pause)}, which is longer than outageTimeout; come back at ${time}`;
    giveUp(line, gaveUp('outage', `${labelOf(state)} ${what}`, pace.refusal));
  } else if (health.trouble && deadline <= now) {
    const { since, error } = health.trouble;
    const tried = [...line.due.entries(), ...line.resting.keys()];
    const end = ENDS.find(([applies]) => applies(line, tried))?.[1];
    line.since = now;
    end?.(line, gaveUp('outage', `${labelOf(state)} gave no answer for ${duration(now - since)}`, error));
  }
  return deadline;
}

function deadlineOf(line: Line): number {
  const { health, places } = line.state;
  const { trouble } = health;
  const { keys } = line.use;
  if (!trouble || !(trouble.isOutage || trouble.blame === 'busy')) return Infinity;
  // Waiting for a limit is not waiting for an answer.
  if (trouble.triedAt === undefined && places.running === 0) return Infinity;
  // Slow calls that are under way may yet be the first to be answered, and a lost network is no wrong address.
  const hasAnswered = (keys?.areAllFailing ? keys : health).latestAnswered > 0 || places.running > 0;
  const patience = Math.min(patienceOf(line), trouble.blame === 'down' && !hasAnswered ? FIRST_CONTACT : Infinity);
  return Math.max(trouble.triedAt ?? trouble.since, line.since, keys?.recoveredAt ?? 0) + patience;
}

function failTried(line: Line, error: ServiceError): void {
  // Other runs that wait keep the time that they have waited.
  if (line.state.users === 1) line.state.health.trouble = undefined;
  line.use.keys?.givenUp.add(line.state);
  for (const ticket of line.take(false)) {
    ticket.isOutOfTime = true;
    ticket.call.fail(error);
  }
}

/** Fails the calls of a key that is at fault, or else stops the run. */
function giveUp(line: Line, error: ServiceError): void {
  if (!isOneKey(line)) return line.use.caller.stop(error);
  line.use.keys?.givenUp.add(line.state);
  line.fatal = undefined;
  for (const { call } of line.take(true)) call.fail(error);
}
