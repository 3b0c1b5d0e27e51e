// Who holds a lease. Lock libraries go by age alone, so after a crash they make the next run wait. This asks the system.
import { execFileSync } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { attempt } from '@keepgoing/core';
import { codeOf, refuse } from './job-error.ts';

/** `PID-MACHINE-BIRTH-NONCE` */
const NAME = /^(\d+)-(\w+)-(\w+)-\w+$/;
export const HEARTBEAT = 1000;
/** A process on another machine or in another container cannot be seen, only its heartbeat. */
export const SILENCE = 15_000;
const UNKNOWN = 'x';

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 8);
}

const bootId = (): string => readFileSync('/proc/sys/kernel/random/boot_id', 'utf8');

/**
 * Names the space in which process ids mean what they do here. Two hosts may have one name, and the first namespace has
 * one number on all of them. The second name is the one that version 0.2 gives it.
 */
function thisMachine(): string[] {
  const names = (space: string): [string, string] => [digest(space + bootId()), digest(space)];
  return attempt(() => names(hostname() + readlinkSync('/proc/self/ns/pid'))).getOrElse([digest(hostname())]);
}

/** Tells a process from a later one with the same id, and from its own remains that no parent has collected. */
function birthOf(pid: number): string {
  return attempt(() => {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return fields[0] === 'Z' ? 'dead' : digest(bootId() + String(fields[19]));
  }).getOrElse(UNKNOWN);
}

function exists(pid: number): boolean {
  const asked = attempt(() => process.kill(pid, 0));
  return asked.ok || codeOf(asked.error) === 'EPERM';
}

/** For how many ms the process has run, or NaN where the system does not tell. It takes a program to ask. */
function ageOf(pid: number): number {
  const [program, ...words] =
    process.platform === 'win32'
      ? ['powershell', '-NoProfile', '-Command', `[int]((Get-Date) - (Get-Process -Id ${pid}).StartTime).TotalSeconds`]
      : ['ps', '-o', 'etime=', '-p', String(pid)];
  const text = attempt(() => execFileSync(program, words, { encoding: 'utf8', stdio: 'pipe', timeout: 10_000 }));
  // Like 1-02:03:04, or seconds alone.
  const parts = text.getOrElse('').match(/\d+/g) ?? [];
  const [seconds = NaN, minutes = 0, hours = 0, days = 0] = parts.map(Number).reverse();
  return (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000;
}

/** Without `/proc`. A silent holder may only be busy; but a process that began after the last heartbeat is another. */
function seemsAlive(pid: number, silence: number): boolean {
  return exists(pid) && (silence < SILENCE || ageOf(pid) + 2 * HEARTBEAT > silence);
}

export interface Holder {
  pid: number;
  elsewhere: boolean;
  alive: boolean;
}

/** A name for this process, and for this once. */
export function holderName(): string {
  return `${process.pid}-${String(thisMachine()[0])}-${birthOf(process.pid)}-${randomUUID().slice(0, 8)}`;
}

/** What is known of the holder of that name, whose last heartbeat was `silence` ms ago. */
export function holderOf(name: string, silence: number): Holder | undefined {
  const [, id, machine = '', birth] = NAME.exec(name) ?? [];
  if (id === undefined) return undefined;
  const pid = Number(id);
  if (!thisMachine().includes(machine)) return { pid, elsewhere: true, alive: silence < SILENCE };
  const born = birthOf(pid);
  const alive = born === UNKNOWN || (birth === UNKNOWN && born !== 'dead') ? seemsAlive(pid, silence) : born === birth;
  return { pid, elsewhere: false, alive };
}

export function refuseInUse(place: string, { pid, elsewhere }: Holder): never {
  const where = elsewhere
    ? ` on another machine or container; if it has died, its lock lapses within ${SILENCE / 1000} s`
    : '';
  refuse(`${place} is in use by another run (process ${pid}${where})`);
}
