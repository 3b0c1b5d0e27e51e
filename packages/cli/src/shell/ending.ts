import { formatError } from '@keepgoing/core';
import { isServiceError } from '@keepgoing/core/internal';
import { JobError } from '@keepgoing/jobs';
import { PipelineError, type Summary } from '@keepgoing/streams';
import { log } from './json-log.ts';
import { say } from './terminal.ts';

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
