// What the end of an attempt means, by the blame of its errors.
import { causes } from '@keepgoing/core';
import { isServiceError, wrongArgument } from '@keepgoing/core/internal';
import type { Decision } from '../calls/call.ts';
import { type Blame, defaultBlame, isExpiredLogin, wasNotExecuted } from '../clients/blame.ts';
import { noteUnknown } from '../clients/unknown-errors.ts';
import { syncAnswer } from '../policies/retry-policy.ts';
import { ServiceError } from '../service-state/service-error.ts';
import { countsAsFlaky, mayResend, weigh } from './fault.ts';
import type { Line } from './line.ts';
import { gaveUp, labelOf } from './notices.ts';
import type { Ticket } from './ticket.ts';

/** From the mildest to the gravest. */
const BLAMES: readonly Blame[] = ['item', 'flaky', 'down', 'busy', 'fatal'];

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
  return {
    again,
    wait: wait ?? 0,
    mayHalve: mayResend(line, blames[0], errors[0]),
    wasRefused: blames[0] === 'flaky' ? wasNotExecuted(errors[0]) : blames[0] !== undefined,
  };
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
