// What stops a command early: Ctrl-C, its time limit, and what a job's own code does to the process.
import { writeSync } from 'node:fs';
import { printable } from '@keepgoing/core/internal';
import { type End, endWith, EXIT, explain } from './ending.ts';
import { forStderr } from './json-log.ts';
import { sameCommand, say } from './terminal.ts';

/** npm and pnpm pass on the Ctrl-C that the terminal has sent to this process too. That echo is not a second one. */
const ECHO = 100;

const stop = new AbortController();
/** A job can be stopped at a checkpoint, and resumed. */
let isJobRunning = false;
let hadStrayError = false;
export let isTimeUp = false;

/** Ends the process as the command means to, so that nothing more is said. */
function exitNow(code: number): never {
  isJobRunning = false;
  process.exit(code);
}

/** The signal that stops the command, from now on also at Ctrl-C or SIGTERM. The second ends the process at once. */
export function onInterrupt(doing: string): AbortSignal {
  let firstAt: number | undefined;
  const interrupt = (): void => {
    if (firstAt === undefined) say(`${doing} Press Ctrl-C again to exit at once.`);
    firstAt ??= performance.now();
    if (performance.now() - firstAt > ECHO) exitNow(EXIT.interrupted);
    stop.abort();
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  return stop.signal;
}

/** While `job` runs, a stray error stops it, and so does `maxTime`, which is in ms after the process began. */
export async function guardJob(maxTime: number | undefined, job: () => Promise<End>): Promise<void> {
  const timeUp = (): void => {
    isTimeUp = true;
    say('The time is up. Stopping at a checkpoint.');
    stop.abort();
  };
  const timer = maxTime && setTimeout(timeUp, Math.max(0, maxTime - performance.now())).unref();
  isJobRunning = true;
  const end = await job();
  isJobRunning = false;
  clearTimeout(timer);
  endWith(hadStrayError ? { ...end, code: EXIT.stopped } : end);
}

/** For an error that nothing awaited. Node would print it with the control characters of the record that it quotes. */
export function onStrayError(error: unknown): void {
  const jobHandlesIt = process.listenerCount('uncaughtException') > 1;
  // Each callback in flight may have left one, and the first tells the story.
  if (jobHandlesIt || (hadStrayError && isJobRunning)) return;
  hadStrayError = true;
  if (isJobRunning) say('Stopping at a checkpoint, for an error that no stage awaited:');
  explain(error);
  if (!isJobRunning) exitNow(EXIT.stopped);
  stop.abort();
}

export function onExit(code: number): void {
  if (!isJobRunning) return;
  const why = `the process was ended with code ${code}, as by process.exit() in the job`;
  const resume = `Not finished. To resume from the last checkpoint:\n  ${printable(sameCommand(), Infinity)}`;
  try {
    // What goes through the stream now may never be written.
    writeSync(2, forStderr(`error: ${why}.\n${resume}\n`));
  } catch {
    // The exit code still says it.
  }
  endWith({ code: EXIT.stopped, reason: 'error' });
}
