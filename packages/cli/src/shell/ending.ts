// How a command ends: by itself, at Ctrl-C or its time limit, or by what a job's own code does to the process.
import { writeSync } from 'node:fs';
import { formatError, isServiceError, printable } from '@keepgoing/core/internal';
import { JobError } from '@keepgoing/jobs';
import { PipelineError, type Summary } from '@keepgoing/streams';
import { forStderr, log, sameCommand, say } from './terminal.ts';

export const EXIT = { clean: 0, stopped: 1, usage: 2, rejects: 3, limited: 4, interrupted: 130 } as const;

/** How a command has ended. */
export interface End {
  code: number;
  reason: string;
  message?: string;
  summary?: Summary;
}

export function endWith({ summary, ...end }: End): void {
  process.exitCode = end.code;
  const isError = end.code === EXIT.stopped || end.code === EXIT.usage;
  log(isError ? 'error' : end.code === EXIT.clean ? 'info' : 'warn', 'end', { ...summary, groups: undefined, ...end });
}

function sayInFull(error: unknown): void {
  say(...formatError(error).split('\n'));
}

/** Says why a command did not finish, and gives its exit code. Only a bug gets a stack trace. */
export function explain(error: unknown): number {
  if (error instanceof JobError) {
    say(`error: ${error.message}`);
    return error.reason === 'refused' ? EXIT.usage : EXIT.stopped;
  }
  if (!(error instanceof PipelineError)) {
    sayInFull(error);
    return EXIT.stopped;
  }
  if (error.reason === 'aborted') return EXIT.interrupted;
  say(error.message.split('\n', 1).join(''));
  if (error.reason === 'defect' && !isServiceError(error.cause)) sayInFull(error.cause);
  return EXIT.stopped;
}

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
