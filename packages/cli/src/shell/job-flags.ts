// The flags that several commands have.
import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { attempt } from '@keepgoing/core';
import { cannotRead } from '@keepgoing/jobs/internal';
import { type Command, Option } from 'commander';
import { parseCount, parseDuration, parseRate, parseShard, parseTolerance } from './flag-values.ts';

export const jobName = new Option('--name <name>', 'which job of a database is meant');
export const json = new Option('--json', 'print the summary as JSON');

/** Those of `run` and `retry`. */
export function withJobFlags(command: Command): Command {
  return withEnvFile(command)
    .addOption(jobName)
    .option('--shard <index/count>', 'take one part of the records, like 2/4', parseShard)
    .option('--max-failures <count>', 'stop at the failure after this many', parseCount)
    .option('--max-failure-rate <rate>', 'stop when more than this share fails, like 0.05 or 5%', parseRate)
    .option('--max-consecutive-failures <count>', 'stop at the failure after this many in a row', parseCount)
    .option('--tolerate <count>', 'exit with 0 if there are no more rejects than this, like 10 or 2%', parseTolerance)
    .option('--max-time <time>', 'stop at a checkpoint after this long, like 14m', parseDuration)
    .addOption(new Option('--log <format>', 'write stderr as one JSON object a line').choices(['json']))
    .addOption(json);
}

const environment = { ...process.env };

/** As with Node's flag, the environment comes before any file, and a later file before an earlier one. */
function loadEnvFile(path: string): void {
  const file = attempt(() => readFileSync(path, 'utf8'));
  if (!file.ok) cannotRead(path, file.error);
  Object.assign(process.env, parseEnv(file.value), environment);
}

/** The file is loaded as the flag is read, so that it can set the default of another, like REDIS_URL. */
export function withEnvFile(command: Command): Command {
  return command
    .option('--env-file <path>', 'set environment variables from a file; may be repeated', loadEnvFile)
    .hook('preAction', () => void command.setOptionValue('envFile', undefined));
}
