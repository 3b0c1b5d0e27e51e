import { attempt } from '@keepgoing/core';
import { factsOf, headerOf, linksOf, statusOf } from './error-facts.ts';

/** Each limit that a reply reports: in two headers, or in `RateLimit`, as `"x";r=0;t=2` or `remaining=0, reset=2`. */
function limitsOf(link: object): Record<'remaining' | 'reset', string | undefined>[] {
  const pairs = ['ratelimit', 'x-ratelimit', 'x-rate-limit'].map((prefix) => ({
    remaining: headerOf(link, `${prefix}-remaining`),
    reset: headerOf(link, `${prefix}-reset`),
  }));
  const policies = (headerOf(link, 'ratelimit')?.split(/,(?! *\w+=)/) ?? []).map((policy) => ({
    remaining: /\b(?:r|remaining)=(\d+)/.exec(policy)?.[1],
    reset: /\b(?:t|reset)=(\d+)/.exec(policy)?.[1],
  }));
  return [...pairs, ...policies];
}

export function hasNoCallsLeft(link: object): boolean {
  return limitsOf(link).some(({ remaining }) => remaining === '0');
}

/** Seconds from now, a date, or, as in GitHub's reset header, a Unix time. */
function msUntil(link: object, text: string | undefined): number {
  if (!text) return NaN;
  const number = Number(text);
  if (number < 1e9) return number * 1000;
  const time = number < 1e12 ? number * 1000 : number || Date.parse(text);
  // The server's clock may not be ours, and its date is in whole seconds.
  const serverTime = Date.parse(headerOf(link, 'date') ?? '');
  return time - (Math.abs(serverTime - Date.now()) > 2000 ? serverTime : Date.now());
}

/** The ms that one reply asks its caller to wait. */
export function hintOf(link: object): number | undefined {
  // A limit that has calls left is not the one that refused this call, however far off its reset is.
  const spent = limitsOf(link).filter(({ remaining }) => (remaining ? remaining === '0' : statusOf(link) === 429));
  const hint = [
    Number(headerOf(link, 'retry-after-ms') || NaN),
    msUntil(link, headerOf(link, 'retry-after')),
    Number(factsOf(link, 'secondsToWait')[0]) * 1000,
    Math.max(...spent.map(({ reset }) => msUntil(link, reset)).filter(Number.isFinite)),
  ].find(Number.isFinite);
  return hint && Math.max(0, hint);
}

/** The ms that an error or one of its causes asks its caller to wait. Never throws. */
export function waitHint(error: unknown): number | undefined {
  const hints = attempt(() => linksOf(error).map(hintOf)).getOrElse([]);
  return hints.find((hint) => hint !== undefined);
}
