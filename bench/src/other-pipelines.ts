/* eslint-disable @typescript-eslint/no-meaningless-void-operator -- it says that the outcome is dropped on purpose */
import { attempt, err, from, fromAsync, LightError, mapConcurrent, ok } from 'keepgoing';
import { recover, rethrow, safe, sneaky, unchecked } from 'keepgoing';

class Refused extends LightError {}

function refuse(): never {
  throw new Refused('refused');
}

const numbers = Array.from({ length: 400 }, (_, index) => index);

/** More than the four shapes that V8 tracks at a call site. */
const callbacks: ((n: number) => unknown)[] = [
  (n) => n * 1.5,
  (n) => (n % 7 ? `#${n}` : err('seventh')),
  (n) => (n % 9 ? ok([n]) : err(new Refused('ninth'))),
  (n) => (n % 50 ? { n } : refuse()),
  (n) => (n % 11 ? { key: n, odd: n % 2 === 1 } : err({ code: n })),
  (n) => new Date(n),
];

async function* trickle(): AsyncGenerator<number> {
  for (const n of numbers) yield n;
}

/** Makes keepgoing's call sites as polymorphic as a real program does. A lone pipeline would be inlined whole. */
export async function runOtherPipelines(): Promise<void> {
  for (const callback of callbacks) {
    const later = async (n: number): Promise<unknown> => callback(n);
    void from(numbers).map(callback).filter(Boolean).map(String).partition();
    void from(new Set(numbers)).tap(Math.abs).filter(Number.isInteger).map(callback).drain();
    void Array.from(
      from(numbers.values())
        .flatMap((n) => [n])
        .map(callback)
        .results(),
    );
    void (await fromAsync(trickle()).map(callback).filter(Boolean).map(String).partition());
    void (await fromAsync(numbers).filter(Number.isFinite).map(later).drain());
    void (await mapConcurrent(numbers, later, { concurrency: 4 }));
    const results = [];
    for await (const result of fromAsync(trickle()).map(later, { concurrency: 3 }).results()) results.push(result);

    for (const fn of [callback, later]) {
      const wrapped = [safe(fn), rethrow(fn), sneaky(fn), unchecked(fn), recover(fn, String)];
      for (const call of wrapped)
        for (const n of numbers.slice(0, 20)) void (await Promise.resolve(attempt(() => call(n))));
    }
  }
}
