#!/usr/bin/env node
import { messageOf } from '@keepgoing/core/internal';
import { codeOf } from '@keepgoing/jobs/internal';
import { EXIT } from './shell/exit-code.ts';
import { catchMishaps, sawStrayError } from './shell/mishaps.ts';
import { runProgram } from './program.ts';
import { say } from './shell/terminal.ts';

/** How long the job's own timers and sockets get once the work is done. An open database pool would never end. */
const LINGER = 1000;

// A log that cannot be written is no reason to stop the work.
process.stderr.on('error', () => undefined);

let stdoutFailed = false;
process.stdout.on('error', (error) => {
  // Whoever read the output has gone, as `head` does.
  if (codeOf(error) === 'EPIPE' || stdoutFailed) return;
  stdoutFailed = true;
  say(`error: cannot write to stdout: ${messageOf(error)}`);
  process.exitCode = EXIT.stopped;
});

catchMishaps();

void runProgram(process.argv.slice(2)).then((code) => {
  if (!stdoutFailed) process.exitCode = sawStrayError() ? EXIT.stopped : code;
  setTimeout(() => process.stdout.write('', () => process.exit()), LINGER).unref();
});
