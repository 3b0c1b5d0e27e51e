// Lock libraries go by the age of a file alone, so after a crash they make the next run wait. This asks the system.
import { execFileSync } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, readlinkSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { cannotRead, cannotWrite, codeOf, refuse } from './job-error.ts';

/** A lock is an empty file, so it is never half written: `.lock-PID-MACHINE-BIRTH-NONCE`. */
const LOCK_NAME = /^\.lock-(\d+)-(\w+)-(\w+)-\w+$/;
const HEARTBEAT = 1000;
/** A process on another machine or in another container cannot be seen, only its heartbeat. */
const SILENCE = 15_000;
const UNKNOWN = 'x';

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 8);
}

/** Names the space in which process ids mean what they do here. */
function thisMachine(): string {
  try {
    return digest(hostname() + readlinkSync('/proc/self/ns/pid'));
  } catch {
    return digest(hostname());
  }
}

/** Tells a process from a later one with the same id, and from its own remains that no parent has collected. */
function birthOf(pid: number): string {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    if (fields[0] === 'Z') return 'dead';
    return digest(readFileSync('/proc/sys/kernel/random/boot_id', 'utf8') + String(fields[19]));
  } catch {
    return UNKNOWN;
  }
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** For how many ms the process has run, or NaN where the system does not tell. It takes a program to ask. */
function ageOf(pid: number): number {
  const [program, ...words] =
    process.platform === 'win32'
      ? ['powershell', '-NoProfile', '-Command', `[int]((Get-Date) - (Get-Process -Id ${pid}).StartTime).TotalSeconds`]
      : ['ps', '-o', 'etime=', '-p', String(pid)];
  try {
    const text = execFileSync(program, words, { encoding: 'utf8', stdio: 'pipe', timeout: 10_000 });
    // Like 1-02:03:04, or seconds alone.
    const [seconds = NaN, minutes = 0, hours = 0, days = 0] = (text.match(/\d+/g) ?? []).map(Number).reverse();
    return (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000;
  } catch {
    return NaN;
  }
}

/** Without `/proc`. A silent holder may only be busy; but a process that began after the last heartbeat is another. */
function seemsAlive(pid: number, silence: number): boolean {
  return exists(pid) && (silence < SILENCE || ageOf(pid) + 2 * HEARTBEAT > silence);
}

interface Holder {
  path: string;
  pid: number;
  elsewhere: boolean;
  alive: boolean;
}

function holdersOf(out: string): Holder[] {
  try {
    return readdirSync(out).flatMap((name) => {
      const [, id, machine, birth] = LOCK_NAME.exec(name) ?? [];
      if (id === undefined) return [];
      const [path, pid] = [join(out, name), Number(id)];
      const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
      if (machine !== thisMachine()) return { path, pid, elsewhere: true, alive: age < SILENCE };
      const born = birthOf(pid);
      const alive = born === UNKNOWN || (birth === UNKNOWN && born !== 'dead') ? seemsAlive(pid, age) : born === birth;
      return { path, pid, elsewhere: false, alive };
    });
  } catch (error) {
    cannotRead(out, error);
  }
}

export function isLocked(out: string): boolean {
  return holdersOf(out).some((holder) => holder.alive);
}

function refuseIfAlive(out: string, holders: Holder[]): void {
  const holder = holders.find(({ alive }) => alive);
  if (!holder) return;
  const where = holder.elsewhere
    ? ` on another machine or container; if it has died, its lock lapses within ${SILENCE / 1000} s`
    : '';
  refuse(`${out} is in use by another run (process ${holder.pid}${where})`);
}

/**
 * Runs `body` as the only writer of the folder. Each contender makes a lock of its own and then looks for others, so
 * two can never both win. `lost` aborts if the lock is taken away, after which nothing more may be written.
 */
export async function withLock<T>(out: string, body: (lost: AbortSignal) => Promise<T>): Promise<T> {
  refuseIfAlive(out, holdersOf(out));
  const path = join(out, `.lock-${process.pid}-${thisMachine()}-${birthOf(process.pid)}-${randomUUID().slice(0, 8)}`);
  const lost = new AbortController();
  const heartbeat = setInterval(() => {
    try {
      utimesSync(path, new Date(), new Date());
    } catch (error) {
      if (codeOf(error) === 'ENOENT') lost.abort(new Error('the folder was moved, or its lock was taken away'));
    }
  }, HEARTBEAT);
  try {
    try {
      writeFileSync(path, '', { flag: 'wx' });
    } catch (error) {
      cannotWrite(out, error);
    }
    const others = holdersOf(out).filter((holder) => holder.path !== path);
    refuseIfAlive(out, others);
    for (const dead of others) rmSync(dead.path, { force: true });
    return await body(lost.signal);
  } finally {
    clearInterval(heartbeat);
    rmSync(path, { force: true });
  }
}
