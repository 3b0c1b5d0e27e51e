import { existsSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HEARTBEAT, type Holder, holderName, holderOf, refuseInUse } from '../store/holder.ts';
import { codeOf, JobError, reading, writing } from '../store/job-error.ts';
import type { Fence } from './folder.ts';

/** A lock is an empty file, so it is never half written. The rest of its name is that of its holder. */
const PREFIX = '.lock-';

function holdersOf(out: string): (Holder & { path: string })[] {
  return reading(out, () => readdirSync(out)).flatMap((name) => {
    if (!name.startsWith(PREFIX)) return [];
    const path = join(out, name);
    const silence = Date.now() - (reading(out, () => statSync(path, { throwIfNoEntry: false }))?.mtimeMs ?? 0);
    const holder = holderOf(name.slice(PREFIX.length), silence);
    return holder ? { ...holder, path } : [];
  });
}

export function isLocked(out: string): boolean {
  return holdersOf(out).some((holder) => holder.alive);
}

function refuseIfAlive(out: string, holders: Holder[]): void {
  const holder = holders.find(({ alive }) => alive);
  if (holder) refuseInUse(out, holder);
}

export interface Lock {
  lost: AbortSignal;
  fence: Fence;
}

/** Runs `body` as the only writer of the folder. Each contender makes a lock of its own and then looks for others, so two can never both win. */
export async function withLock<T>(out: string, body: (lock: Lock) => Promise<T>): Promise<T> {
  refuseIfAlive(out, holdersOf(out));
  const path = join(out, PREFIX + holderName());
  const lost = new AbortController();
  let beatAt = Date.now();
  const beat = (): void => {
    beatAt = Date.now();
    try {
      utimesSync(path, new Date(), new Date());
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') return;
      lost.abort(new JobError('write', `cannot write ${out}: the folder was moved, or its lock was taken away`));
    }
  };
  // After a long silence the lock may be there, and still be free for the taking. So that is ended first.
  const fence = (): void => {
    if (Date.now() - beatAt > HEARTBEAT || !existsSync(path)) beat();
    lost.signal.throwIfAborted();
  };
  const heartbeat = setInterval(beat, HEARTBEAT);
  try {
    writing(out, () => writeFileSync(path, '', { flag: 'wx' }));
    const others = holdersOf(out).filter((holder) => holder.path !== path);
    refuseIfAlive(out, others);
    for (const dead of others) rmSync(dead.path, { force: true });
    return await body({ lost: lost.signal, fence });
  } finally {
    clearInterval(heartbeat);
    rmSync(path, { force: true });
  }
}
