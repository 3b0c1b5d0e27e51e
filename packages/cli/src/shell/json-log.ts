// --log json: everything on stderr is one JSON object a line.
import { jsonLine } from './terminal.ts';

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
