// Limits as servers keep them. The tests of services use these too.

/** Gives 0 if a call may begin now, and else the ms until one may. */
export type Limiter = (now: number, running: number) => number;

export function tokenBucket(perSecond: number, capacity: number): Limiter {
  let tokens = capacity;
  let filledAt: number | undefined;
  return (now) => {
    tokens = Math.min(capacity, tokens + ((now - (filledAt ?? now)) * perSecond) / 1000);
    filledAt = now;
    if (tokens < 1) return ((1 - tokens) * 1000) / perSecond;
    tokens--;
    return 0;
  };
}

export function fixedWindow(perSecond: number, phase = 0): Limiter {
  let [second, used] = [-1, 0];
  return (now) => {
    const current = Math.floor((now + phase) / 1000);
    if (current !== second) [second, used] = [current, 0];
    return used++ < perSecond ? 0 : 1000 - ((now + phase) % 1000);
  };
}

export function concurrencyCap(most: number): Limiter {
  return (_, running) => (running < most ? 0 : 1);
}
