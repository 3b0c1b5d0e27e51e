import { type Command, InvalidArgumentError, Option } from 'commander';
import { describe, messageOf } from '@keepgoing/core/internal';
import { type AnyOptions, checkCsvOptions } from '@keepgoing/files/internal';
import { guarded, refuse, refuser } from '@keepgoing/jobs/internal';
import { parseCount } from './job-flags.ts';
import { notice } from './terminal.ts';

export type ReadFlags = Omit<AnyOptions, 'onNotice'>;

type Flag = [value: string, description: string, parse?: (text: string) => unknown];

/** A list with commas; or JSON, for names that have one. */
function parseList(text: string, fromParts: (parts: string[]) => unknown = (parts) => parts): unknown {
  if (!/^(\{\s*"|\[\s*")/.test(text)) return fromParts(text.split(',').map((part) => part.trim()));
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InvalidArgumentError(`It is not valid JSON: ${messageOf(error)}`);
  }
}

function parseFields(parts: string[]): unknown {
  const fields = new Map<string, string>();
  for (const part of parts) {
    const [, name, type] = /^(.+):([^:]+)$/.exec(part)?.map((text) => text.trim()) ?? [];
    if (!name || !type) throw new InvalidArgumentError('It must be names with types, like id:integer,paid:date.');
    if (fields.has(name)) throw new InvalidArgumentError(`It names ${describe(name)} twice.`);
    fields.set(name, type);
  }
  return Object.fromEntries(fields);
}

/** A tab is hard to type into a shell. */
function parseDelimiter(text: string): string {
  return text === 'tab' || text === String.raw`\t` ? '\t' : text;
}

/** Quotes and backslashes are hard to type into a shell, so they have names too. */
function named(names: Record<string, unknown>): (text: string) => unknown {
  return (text) => {
    if (Object.hasOwn(names, text)) return names[text];
    if (Object.values(names).includes(text)) return text;
    throw new InvalidArgumentError(`It must be one of ${Object.keys(names).join(', ')}.`);
  };
}

/** A flag without a value is a switch, and also has a form with `--no-`. */
const FLAGS: Record<keyof ReadFlags, Flag> = {
  fields: [
    '<list>',
    'the columns and their types, like "id:integer,paid:date?"',
    (text) => parseList(text, parseFields),
  ],
  columns: ['<list>', 'the columns to read as text, like id,email', parseList],
  decimalMark: ['<mark>', '"." or "," (default: detected)'],
  dateOrder: ['<order>', 'dmy or mdy (default: detected)'],
  encoding: ['<name>', 'the encoding of the inputs, like windows-1252 (default: detected)'],
  delimiter: ['<character>', 'the separator of CSV cells, or "tab" (default: detected)', parseDelimiter],
  quote: ['<kind>', 'double, single or none (default: detected)', named({ double: '"', single: "'", none: false })],
  escape: ['<kind>', 'backslash or none (default: detected)', named({ backslash: '\\', none: false })],
  comment: ['<prefix>', 'leave out the CSV lines that start with this'],
  header: ['', 'a table has a header (the default); --no-header says that it has none'],
  headerLine: ['<number>', "the header's line, from 1 (default: detected)", parseCount],
  trim: ['', 'drop the spaces around cells (the default); --no-trim keeps them'],
  ragged: ['', 'take CSV rows with too few or too many cells'],
  sheet: ['<name>', 'the sheet of a workbook (default: the first that is visible)'],
  skipHidden: ['', 'leave out the rows of a sheet that are hidden or filtered out'],
  fillMerged: ['', 'give every cell of a merged range its value'],
  path: ['<members>', 'where the array of a JSON document is, like data.items'],
  bigIntegers: ['<kind>', 'keep JSON integers beyond 2^53 exact, as a bigint or a string'],
  maxRecordSize: ['<characters>', 'the longest record (default: 16777216)', parseCount],
};

export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** Gives a command a flag for each read option. */
export function withReadFlags(command: Command): Command {
  for (const [name, [value, description, parse]] of Object.entries(FLAGS)) {
    const option = new Option(`${flagOf(name)} ${value}`.trim(), description).helpGroup('How the inputs are read:');
    command.addOption(parse ? option.argParser((text) => parse(text)) : option);
    if (!value) command.addOption(new Option(flagOf(name).replace('--', '--no-')).hideHelp());
  }
  return command;
}

/** The read flags that were given, and all other flags. */
export function splitFlags<Flags extends ReadFlags>(flags: Flags): [ReadFlags, Omit<Flags, keyof ReadFlags>] {
  const entries = Object.entries(flags);
  const read = entries.filter(([name]) => name in FLAGS);
  const rest = entries.filter(([name]) => !(name in FLAGS));
  return [Object.fromEntries(read), Object.fromEntries(rest) as Omit<Flags, keyof ReadFlags>];
}

/** The job's read options, overridden by the flags. */
export function readOptions(flags: ReadFlags, read: AnyOptions = {}): AnyOptions {
  const refuseFlag = (error: unknown): never => refuse(messageOf(error).replace(/^\w+/, flagOf), error);
  guarded(() => checkCsvOptions(flags), refuseFlag);
  const given = (['fields', 'columns'] as const).find((name) => flags[name]);
  if (given && (read.fields ?? read.columns))
    refuse(`the job names the columns that it counts on, so leave out --${given}`);
  const options = { ...read, ...flags, onNotice: read.onNotice ?? notice };
  guarded(() => checkCsvOptions(options), refuser('with the read options of the job, '));
  return options;
}
