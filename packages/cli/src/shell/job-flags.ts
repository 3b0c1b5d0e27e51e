// The flags that several commands have, and how their values are read.
import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { reading } from '@keepgoing/jobs/internal';

export function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function parseRate(text: string): number {
  const rate = /^\d*\.?\d+%?$/.test(text) ? parseFloat(text) / (text.endsWith('%') ? 100 : 1) : NaN;
  if (!(rate <= 1)) throw new InvalidArgumentError('It must be a number from 0 to 1, or a percentage like 5%.');
  return rate;
}

/** How many rejects a finished run may have: a count, or a share of the records that ran. */
export type Tolerance = (ran: number) => number;

function parseTolerance(text: string): Tolerance {
  const amount = /^(\d+|\d*\.?\d+%)$/.test(text) ? parseFloat(text) : NaN;
  if (!text.endsWith('%') && amount >= 0) return () => amount;
  // The margin is for the rounding of a share like 0.7%.
  if (amount <= 100) return (ran) => (amount * ran) / 100 + 1e-9;
  throw new InvalidArgumentError('It must be a whole number, or a percentage like 2%.');
}

const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

/** In ms. */
function parseDuration(text: string): number {
  let ms = 0;
  const rest = text.replace(/(\d*\.?\d+)(ms|s|m|h)/gy, (_, amount: string, unit: string) => {
    ms += Number(amount) * (UNITS[unit] as number);
    return '';
  });
  // The longest that a timer can wait.
  if (rest === '' && ms > 0 && ms < 2 ** 31) return ms;
  throw new InvalidArgumentError('It must be a time of under 596 hours, like 90s, 14m or 1h30m.');
}

function parseShard(text: string): { index: number; count: number } {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split('/').map(Number) : [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('It must be like 2/4, counted from 1.');
}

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
  const text = reading(path, () => readFileSync(path, 'utf8'));
  Object.assign(process.env, parseEnv(text), environment);
}

/** The file is loaded as the flag is read, so that it can set the default of another, like REDIS_URL. */
export function withEnvFile(command: Command): Command {
  return command
    .option('--env-file <path>', 'set environment variables from a file; may be repeated', loadEnvFile)
    .hook('preAction', () => void command.setOptionValue('envFile', undefined));
}
