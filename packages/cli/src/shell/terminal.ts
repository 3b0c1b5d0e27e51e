// All that a command writes. With --log json, everything on stderr is one JSON object a line.
import { basename, relative } from 'node:path';
import { styleText } from 'node:util';
import type { AsyncRunOptions } from '@keepgoing/async';
import { maskText, messageOf, printable, serializeError } from '@keepgoing/core/internal';
import type { Failure } from '@keepgoing/streams';

export type Paint = typeof paint;

/** For stdout. */
export function paint(style: 'bold' | 'dim' | 'red' | 'green', text: string): string {
  const colours = process.stdout.isTTY && !process.env.NO_COLOR && process.stdout.hasColors();
  return colours ? styleText(style, text, { validateStream: false }) : text;
}

/** A URL that was typed in the wrong place comes back in the message about it. */
const URL_SECRET = /((?:rediss?|postgres(?:ql)?):\/\/)(?=\S)(?:.{0,2000}@|\S{0,2000}password=)\S*/gi;

/** Lines on stderr. They may hold data, so they are escaped. */
export function say(...lines: string[]): void {
  for (const line of lines) process.stderr.write(`${printable(line, Infinity).replace(URL_SECRET, '$1…')}\n`);
}

/** Lines on stdout, likewise. */
export function print(...lines: string[]): void {
  for (const line of lines) process.stdout.write(`${printable(line, Infinity)}\n`);
}

export function notice(message: string): void {
  say(`notice: ${message}`);
}

/** Each text is masked by itself, or a mask would swallow what follows it. JSON leaves some control characters as they are. */
export function jsonLine(value: object): string {
  const json = JSON.stringify(value, (_, each: unknown) => (typeof each === 'string' ? maskText(each) : each));
  return `${json.replace(/[^ -~]+/g, (text) => printable(text, Infinity))}\n`;
}

export function printJson(value: object): void {
  process.stdout.write(jsonLine(value));
}

/** In a clone of the repository there is no installed command, and npx would build the package to find one. */
function howToStart(): string[] {
  const script = process.argv[1] ?? '';
  const isInstalled = basename(script) === 'keepgoing' || script.includes('node_modules');
  return isInstalled ? ['npx', 'keepgoing'] : ['node', relative('.', script)];
}

/** A command that can be pasted into a shell, but for a database's URL that may hold a password. */
export function commandLine(words: readonly string[]): string {
  const quote = (word: string): string =>
    process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", String.raw`'\''`)}'`;
  const shown = words.map((word) => word.replace(/postgres(ql)?:\/\/.*(@|password=).*/is, 'DATABASE_URL'));
  return [...howToStart(), ...shown].map((word) => (/^[\w./:=@+-]+$/.test(word) ? word : quote(word))).join(' ');
}

/** The command as it was typed, without `--restart`; and for the `rest` of a trial, without its limit. */
export function sameCommand({ rest = false } = {}): string {
  const words = process.argv.slice(2);
  const isLimit = (word: string, i: number): boolean => /^--limit(=|$)/.test(word) || words[i - 1] === '--limit';
  return commandLine(words.filter((word, i) => word !== '--restart' && !(rest && isLimit(word, i))));
}

type Level = 'info' | 'warn' | 'error';

/** The way to stderr, once the log is on. */
let write: ((text: string, done?: () => void) => boolean) | undefined;

export const logsJson = (): boolean => write !== undefined;

function lineOf(level: Level, type: string, fields: object): string {
  return jsonLine({ time: new Date().toISOString(), level, type, ...fields });
}

export function log(level: Level, type: string, fields: object): void {
  write?.(lineOf(level, type, fields));
}

/** Plain text, as it is to be written to stderr. */
export function forStderr(text: string): string {
  const message = text.replace(/\n$/, '');
  if (!write || message === '') return write ? '' : text;
  const level = /^error\b/i.test(message) ? 'error' : /^notice\b/.test(message) ? 'warn' : 'info';
  return lineOf(level, 'message', { message });
}

/** From now on, what the command, the job or Node writes to stderr is a `message` of the log. */
export function startJsonLog(): void {
  const plain = (write = process.stderr.write.bind(process.stderr));
  process.stderr.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const done = rest.find((each) => typeof each === 'function') as (() => void) | undefined;
    return plain(forStderr(Buffer.from(chunk).toString()), done);
  };
}

function brief(error: unknown): object {
  const { name, code } = Object(serializeError(error)) as { name?: unknown; code?: unknown };
  return { name, code, message: messageOf(error).slice(0, 2000) };
}

/** A reject is without its `raw`, since a log is no place for the data; and an event without its service key, which may be a token. */
export const LOGGING: Pick<AsyncRunOptions, 'onFailure' | 'onEvent'> = {
  onFailure({ index, key, location, stage, attempts, error }: Failure & { key?: unknown }) {
    log('warn', 'reject', { index, key, ...location, stage, attempts, error: brief(error) });
  },
  onEvent({ type, stage, index, service, wait, error }) {
    const level = type === 'outage' ? 'warn' : 'info';
    log(level, type, { stage, index, service, wait, error: error === undefined ? undefined : brief(error) });
  },
};
