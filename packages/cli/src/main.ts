#!/usr/bin/env node
import { ignore, messageOf } from '@keepgoing/core/internal';
import { codeOf } from '@keepgoing/jobs/internal';
import { runProgram } from './program.ts';
import { EXIT, onExit, onStrayError } from './shell/ending.ts';
import { notice, say } from './shell/terminal.ts';

/** How long the job's own timers and sockets get once the work is done. An open database pool would never end. */
const LINGER = 1000;

// A log that cannot be written is no reason to stop the work.
process.stderr.on('error', ignore);

let stdoutFailed = false;
process.stdout.on('error', (error) => {
  // Whoever read the output has gone, as `head` does.
  if (codeOf(error) === 'EPIPE' || stdoutFailed) return;
  stdoutFailed = true;
  say(`error: cannot write to stdout: ${messageOf(error)}`);
  process.exitCode = EXIT.stopped;
});

process.on('uncaughtException', onStrayError).on('exit', onExit);

// The library's default for `onNotice` is a plain warning. Node's own warnings have a name or a code.
const printers = process.listeners('warning');
process.removeAllListeners('warning').on('warning', (warning) => {
  if (printers.length > 0 && warning.name === 'Warning' && !('code' in warning)) notice(warning.message);
  else for (const print of printers) print(warning);
});

void runProgram(process.argv.slice(2)).then(() => {
  if (stdoutFailed) process.exitCode = EXIT.stopped;
  setTimeout(() => process.stdout.write('', () => process.exit()), LINGER).unref();
});
