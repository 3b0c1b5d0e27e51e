#!/usr/bin/env node
import { codeOf } from '../job-error.ts';
import { runProgram } from './program.ts';

/** How long the job's own timers and sockets get once the work is done. An open database pool would never end. */
const LINGER = 1000;

// Whoever read the output has gone, as `head` does. That is no reason to stop the work.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
}

void runProgram(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
  setTimeout(() => process.stdout.write('', () => process.exit()), LINGER).unref();
});
