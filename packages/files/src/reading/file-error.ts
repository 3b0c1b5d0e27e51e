import { printable } from '@keepgoing/core/internal';

/** Notices and errors end up on a terminal, and a file's name may hold control characters. */
export function aboutFile(file: string, message: string): string {
  return printable(`${file}: ${message}`, Infinity);
}

/** What stops a run because the file as a whole cannot be read. */
export function fileError(file: string, problem: string, options?: ErrorOptions): Error {
  const error = new Error(aboutFile(file, problem), options);
  const { code } = (options?.cause ?? {}) as { code?: unknown };
  return code === undefined ? error : Object.assign(error, { code });
}
