// The item function of the tests. A number is doubled, and an object says what to do.
import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import process from 'node:process';
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread, threadId } from 'node:worker_threads';
import { err, ok, rethrow } from '../../../dist/core.js';

class QuotaError extends Error {
  name = 'QuotaError';
  limit = 3;
}

const die = () => (isMainThread ? process.kill(process.pid, 'SIGKILL') : process.exit(7));

const actions = {
  echo: (value) => value,
  ok,
  err,
  throw(value) {
    throw value;
  },
  async quota() {
    throw new QuotaError('over quota', { cause: new RangeError('4 > 3') });
  },
  unsendable: () => ({ callback() {} }),
  instance: () => [new (class Money {})()],
  threadId: () => threadId,
  print: (text) => void process.stdout.write(text),
  die,
  dieOnce(marker) {
    if (existsSync(marker)) return 'survived';
    writeFileSync(marker, '');
    die();
  },
  dieWhenIdle(release) {
    void actions.waitFor(release).then(() => Promise.reject(new Error('stray')));
  },
  async waitFor(release) {
    while (!existsSync(release)) await sleep(5);
    return 'released';
  },
  spin(ms) {
    for (const end = Date.now() + ms; Date.now() < end;);
    return 'spun';
  },
};

/** `log` names a file that gets a line for each call. */
export default function work(item) {
  if (typeof item === 'number') return item * 2;
  if (item.log) appendFileSync(item.log, `${item.do}\n`);
  return actions[item.do](item.with);
}

export const declared = rethrow(work, QuotaError);
