// Tells the user why calls wait or fail: in errors, and through `onNotice`, `onEvent` and `onProgress`.
import { describe, printable } from '@keepgoing/core/internal';
import { formatReason, reasonOf } from '@keepgoing/streams/internal';
import { DEFAULT_OUTAGE_TIMEOUT } from '../service-state/options.ts';
import { ServiceError } from '../service-state/service-error.ts';
import type { KeyState } from '../service-state/service-state.ts';
import type { Line } from './line.ts';

/** The ms between reports while calls wait, and from which a pause is worth a notice. */
const HEARTBEAT = 1000;
const NOTICED_PAUSE = 5000;

/** Says what has begun or ended since the last look, and gives the time for the next. */
export function tellNews(line: Line, now: number): number {
  const { use, state, told } = line;
  const { health, pace, key, noticedAt } = state;
  const { run, stage } = use.caller;
  if (!state.settings.onNotice && !run?.isWatched) return Infinity;
  const status = noticedAt === undefined && state.settings.onNotice && statusOf(state, now, NOTICED_PAUSE);
  const isOver = noticedAt !== undefined && !health.trouble && !pace.inEpisode;
  if (status || isOver) state.noticedAt = status ? (health.trouble?.since ?? now) : undefined;
  if (status) notice(line, status);
  if (isOver) notice(line, `${labelOf(state)} answers again, after ${duration(now - noticedAt)}`);

  const { pausedUntil, refusal } = pace;
  if (pausedUntil > now && told.pausedUntil <= now)
    run?.emit(stage, { type: 'pause', key, wait: pausedUntil - now, error: refusal });
  if (health.isSurelyOut !== told.isOut)
    run?.emit(stage, { type: told.isOut ? 'recovered' : 'outage', key, error: health.trouble?.error });
  [told.pausedUntil, told.isOut] = [pausedUntil, health.isSurelyOut];
  return run?.isWatched || health.isOut ? now + HEARTBEAT : Infinity;
}

/** Calls that never end most likely wait for this one. A run only says so, since they may just be slow. */
export function tellIfStuck(line: Line, now: number): number {
  const { use, state } = line;
  const { outageTimeout } = state.settings;
  const patience = outageTimeout > 0 && outageTimeout < Infinity ? outageTimeout : DEFAULT_OUTAGE_TIMEOUT;
  const deadline = Math.max(state.activeAt, line.since) + patience;
  if (deadline > now) return deadline;
  if (state.hasPlace()) return now + patience;
  const isRun = use.caller.kind === 'stage';
  const [who, what] = isRun ? ['a run', 'start a run'] : ['retry', 'call retry'];
  const message = `${who} waited ${duration(patience)} for a place at ${labelOf(state)}, and no call ended. A callback must not ${what} on its own stage's service, since it holds a place that it would wait for.`;
  if (!isRun && outageTimeout < Infinity) use.caller.stop(new ServiceError('outage', message));
  else if (state.warnedAt !== state.activeAt) notice(line, message);
  state.warnedAt = state.activeAt;
  // Without a timer, a process in which nothing else runs would end as if it were done.
  return now + patience;
}

function notice({ use: { caller }, state: { settings } }: Line, message: string): void {
  const tell: (message: string) => unknown = settings.onNotice ?? console.warn;
  new Promise((resolve) => resolve(tell(message))).catch((error: unknown) => {
    caller.stop(error, 'onNotice');
    caller.host?.moveOn();
  });
}

export function duration(ms: number): string {
  const seconds = Math.max(0, Math.round(ms / 1000));
  if (seconds < 120) return `${seconds} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

export function labelOf({ settings, key }: KeyState): string {
  const name = printable(settings.name, 60);
  return key === undefined ? name : `${name} (${typeof key === 'string' ? printable(key, 60) : describe(key)})`;
}

/** What the calls are waiting for, once an outage has lasted a second, or if a pause has `leastPause` ms left. */
export function statusOf(state: KeyState, now: number, leastPause: number): string | undefined {
  const { trouble, isSurelyOut } = state.health;
  const pause = state.pace.pausedUntil - now;
  if (pause >= leastPause) return `${labelOf(state)} is busy; next try in ${duration(pause)}`;
  if (!trouble || !isSurelyOut || now - trouble.since < 1000) return undefined;
  const { code, message, kind } = reasonOf(trouble.error);
  const next = state.hasPlace() ? `next try in ${duration(trouble.nextTrial - now)}` : 'trying now';
  return `${labelOf(state)} is down for ${duration(now - trouble.since)} (${printable(code ?? message, 60) || kind}); ${next}`;
}

export function gaveUp(reason: ServiceError['reason'], what: string, cause: unknown): ServiceError {
  const advice = 'If the items are at fault after all, say so with the blame option of defineService.';
  return new ServiceError(reason, `${what}: ${formatReason(reasonOf(cause))}. ${advice}`, { cause });
}
