// What the end of an attempt means, and whose fault a failure is. It speaks against an item only as far as other items succeed.
import { causes, isServiceError, nameOf, wrongArgument } from '@keepgoing/core/internal';
import type { Item } from '@keepgoing/streams/internal';
import type { Decision } from '../calls/call.ts';
import { type Blame, defaultBlame, isExpiredLogin, wasNotExecuted } from '../clients/blame.ts';
import { noteUnknown } from '../clients/unknown-errors.ts';
import { waitHint } from '../clients/wait-hint.ts';
import { syncAnswer } from '../policies/retry-policy.ts';
import { ServiceError } from '../service-state/service-error.ts';
import type { Line, Ticket } from './line.ts';
import { gaveUp, labelOf } from './notices.ts';
import { patienceOf } from './out-of-time.ts';

/** From the mildest to the gravest. */
const BLAMES: readonly Blame[] = ['item', 'flaky', 'down', 'busy', 'fatal'];
/** Four failures at this share are too unlucky, so below it the default retries alone decide. */
const LEAST_SHARE = 0.02;
const TOO_UNLUCKY = 1e-6;
/** The fewest retries of an item whose errors point to the service. */
const LEAST_RETRIES: Partial<Record<Blame, number>> = { down: 3, busy: 8 };
/** The ms that an item waits aside, at first and at most. */
const ASIDE = { first: 2000, longest: 10_000 };

export function noteAnswer({ use, state }: Line, { number, startedAt, login, firstFailed }: Ticket): void {
  state.answered(number, startedAt, use.service.clock);
  state.login.answered(login);
  use.keys?.answered(state, number, use.service.clock);
  // Else the lucky retries at the end of an input would make the unlucky ones look bad.
  if (firstFailed) return;
  use.share.answered();
  state.health.share.answered();
}

/** Throws what the user's `blame`, `when` or `delay` does. */
export function decide(line: Line, ticket: Ticket, errors: readonly unknown[], hasValues: boolean): Decision {
  const blames = errors.map((error) => blameOf(line, ticket, error));
  if (hasValues || blames.includes('item')) noteAnswer(line, ticket);
  const answers = line.use.keys?.latestAnswered ?? line.state.health.latestAnswered;
  errors.forEach((error, i) => blames[i] ?? noteUnknown(line.use, error, answers, ticket.call.attempt === 1));
  const all = errors
    .map((error, i) => ({ error, blame: blames[i] ?? 'item' }))
    .sort((a, b) => BLAMES.indexOf(b.blame) - BLAMES.indexOf(a.blame));
  const again = new Set(
    all.filter(({ blame, error }) => mayGoAgain(line, ticket, blame, error)).map(({ error }) => error),
  );
  const { blame, error } = all.find((one) => one.blame !== 'item' || again.has(one.error)) ?? {};
  const wait = blame && (line.use.caller.isStopped() ? 0 : waitAfter(line, ticket, blame, error, again.size > 0));
  if (wait === undefined) again.clear();
  const wasRefused = blames[0] === 'flaky' ? wasNotExecuted(errors[0]) : blames[0] !== undefined;
  if (wasRefused) line.use.caller.refused?.(ticket.call.items[0] as Item);
  return { again, wait: wait ?? 0, mayHalve: mayResend(line, blames[0], errors[0]) };
}

/** Nothing, for an error that shows no sign of the service. */
function blameOf({ state: { settings } }: Line, { waitsFor }: Ticket, error: unknown): Blame | undefined {
  if (waitsFor === 'acquire') return 'down';
  const given = settings.blame && syncAnswer('blame', settings.blame(error));
  if (given != null && !BLAMES.includes(given))
    wrongArgument('what blame returns', `one of ${BLAMES.join(', ')}, or undefined`, given);
  const blame = given ?? (causes(error).some(isServiceError) ? 'fatal' : defaultBlame(error));
  if (!waitsFor || blame === 'busy') return blame;
  // No item is at fault for a refresh, and none has been sent.
  return blame === 'flaky' || blame === 'down' ? 'down' : 'fatal';
}

/** Each error of a batch is asked for by itself. An item's own is retried only where `when` says so. */
function mayGoAgain(line: Line, { call, failures }: Ticket, blame: Blame, error: unknown): boolean {
  const { caller, retry } = line.use;
  // At a stop, what failed by the fault of the service is cancelled.
  if (caller.isStopped()) return blame !== 'item';
  if (blame === 'item') return failures < retry.retries && retry.wants(error, call.attempt) === true;
  return !countsAsFlaky(line, blame) || (mayResend(line, blame, error) && retry.wants(error, failures + 1) !== false);
}

/** The ms until the call goes again, or nothing if it does not. */
function waitAfter(line: Line, ticket: Ticket, blame: Blame, error: unknown, mayGo: boolean): number | undefined {
  const { use, state } = line;
  if (blame === 'item') return use.retry.delay(error, ++ticket.failures);
  if (blame !== 'fatal') return weigh(line, ticket, blame, error, mayGo);
  const mayRefresh = state.settings.refresh !== undefined && !ticket.waitsFor && isExpiredLogin(error);
  if (mayRefresh && state.login.refused(ticket.login, error, line.since, use.service.clock.now())) return 0;
  // A `retry` inside the callback has said why already.
  const why =
    error instanceof ServiceError ? error : gaveUp('fatal', `no call to ${labelOf(state)} can succeed`, error);
  line.fatal ??= { error: why, answers: use.keys?.answers };
  if (use.keys) use.keys.failed(state, ticket.number, false);
  else use.caller.stop(why);
  return 0;
}

function countsAsFlaky({ state }: Line, blame: Blame): boolean {
  return blame === 'flaky' || (blame === 'down' && state.settings.outageTimeout === 0);
}

/** With `retry: 0`, a call that may have been executed is never sent again. */
function mayResend({ use }: Line, blame: Blame | undefined, error: unknown): boolean {
  return blame !== 'flaky' || use.retry.retries > 0 || wasNotExecuted(error);
}

/** Once a count that the user has set is spent, a call goes again only after another was answered. */
export function awaitsAnswer({ use }: Line, { isSpent }: Ticket): boolean {
  return isSpent && use.retry.isSet && use.caller.kind !== 'page';
}

/** Notes a `flaky`, `down` or `busy` error. Gives the ms until the call goes again, or nothing if it is at fault. */
function weigh(line: Line, ticket: Ticket, blame: Blame, error: unknown, mayGo: boolean): number | undefined {
  const { use, state } = line;
  const { outageTimeout } = state.settings;
  const now = use.service.clock.now();
  const isFlaky = countsAsFlaky(line, blame);
  const [wasOut, wasSpent] = [state.health.isOut, ticket.isSpent];
  if (ticket.isOutOfTime && isFlaky) return undefined;
  if (!wasOut && !isFlaky && ticket.followsAnswer) ticket.refusals++;
  if (!wasOut && (isFlaky || ticket.isAlone || outageTimeout === 0)) {
    const [inStage, inKey] = ticket.inShares ?? [];
    ticket.chance *= Math.max(use.share.without(inStage), state.health.share.without(inKey), LEAST_SHARE);
    const least = LEAST_RETRIES[isFlaky ? (wasNotExecuted(error) ? 'down' : 'flaky') : blame] ?? 0;
    ticket.isSpent = ++ticket.failures > Math.max(use.retry.retries, least);
  }
  if (wasOut || !ticket.isAlone) tellService(line, ticket, blame, error, now);
  ticket.onlyFlaky &&= isFlaky;
  ticket.firstFailed ??= Math.max(ticket.number, state.health.latestAnswered);
  ticket.callsThen = use.service.calls;

  if (!mayGo) return undefined;
  // Trial calls and pauses have their own waits.
  if (wasOut || !(isFlaky || ticket.isAlone || ticket.isSpent)) return 0;
  const hint = blame === 'busy' ? Math.min(waitHint(error) ?? 0, outageTimeout || Infinity) : 0;
  if (!ticket.isSpent) return Math.max(use.retry.delay(error, Math.max(1, ticket.failures)), hint);
  const timeAside = now - (ticket.asideSince ??= now);
  if (timeAside >= patienceOf(line) || isAtFault(line, ticket, wasSpent)) return undefined;
  return awaitsAnswer(line, ticket) ? 0 : Math.min(ASIDE.first + timeAside, ASIDE.longest);
}

/** For a call whose retries are spent. */
function isAtFault({ use: { caller, retry }, isInOrder }: Line, ticket: Ticket, wasSpent: boolean): boolean {
  // To blame a page would only stop the run.
  if (caller.kind === 'page' && ticket.onlyFlaky) return false;
  if (retry.isSet) return isInOrder || (wasSpent && ticket.followsAnswer);
  // To halve a batch fails no item.
  return ticket.chance < TOO_UNLUCKY || (ticket.call.items.length > 1 && caller.stage.settings.isolate);
}

function tellService({ use, state, isInOrder }: Line, ticket: Ticket, blame: Blame, error: unknown, now: number): void {
  const { call, number, isTrial } = ticket;
  const { health, pace } = state;
  if (blame === 'busy') {
    pace.refusal = error;
    pace.refused(number, ticket.startedAt, use.service.calls, waitHint(error), now);
  } else if (!isTrial && causes(error).some((cause) => nameOf(cause).includes('Timeout'))) {
    // An item that times out again while later calls are answered is slow by itself.
    state.places.timedOut(ticket.hasTimedOut && number < health.latestAnswered ? -1 : 1);
    ticket.hasTimedOut = true;
  }
  if (state.settings.outageTimeout === 0) return;
  // A failed retry says more of the item than of the service, and so does a job's reject.
  const isFirst =
    blame !== 'busy' && !ticket.firstFailed && !use.caller.run?.follower?.wasRejected?.((call.items[0] as Item).index);
  if (isFirst) ticket.inShares ??= [use.share.failed(), health.share.failed()];
  // Where no other item can be tried, a bad one must not prolong an outage that is over.
  if (isInOrder && health.trouble) health.trouble.isOutage = false;
  health.failed(number, blame, error, isFirst, now);
  use.keys?.failed(state, number, isFirst);
  if (isTrial) health.trialFailed(now);
}
