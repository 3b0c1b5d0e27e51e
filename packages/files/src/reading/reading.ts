import { printable } from '@keepgoing/core/internal';
import { EDITION, type Edition, editionOf, type RecordLayout } from './record-layout.ts';
import type { Settings } from './settings.ts';

export const DEFAULT_MAX_RECORD_SIZE = 16 * 1024 * 1024;

/** Notices and errors end up on a terminal, and a file's name may hold control characters. */
export function aboutFile(file: string, message: string): string {
  return printable(`${file}: ${message}`, Infinity);
}

/** What the layers of a reader share while they read one file once. It owns all that they open. */
export class Reading {
  readonly file: string;
  readonly settings: Settings;
  readonly signal: AbortSignal;
  /** What an earlier reading of this file decided. Nothing that it covers is guessed again. */
  readonly saved: RecordLayout | undefined;
  readonly edition: Edition;
  /** How long a line is kept whole, and how far a quote is followed. */
  readonly reach: number;
  /** UTF-8 until the bytes show otherwise. */
  encoding = 'utf-8';
  /** How many bytes of the source, as it is stored, have been taken. For a zip it is an estimate. */
  bytesRead = 0;
  readonly #topics = new Set<string>();
  readonly #closers: (() => Promise<unknown>)[] = [];

  constructor(file: string, settings: Settings, signal: AbortSignal, saved?: RecordLayout) {
    this.file = file;
    this.settings = settings;
    this.signal = signal;
    this.saved = saved;
    this.edition = saved ? editionOf(saved) : EDITION;
    this.reach = Math.max(settings.maxRecordSize, DEFAULT_MAX_RECORD_SIZE);
  }

  /** A `topic` is for what may be seen in every record, but is worth one notice. */
  notice(message: string, topic?: string): void {
    if (topic && this.#topics.has(topic)) return;
    if (topic) this.#topics.add(topic);
    this.settings.onNotice(aboutFile(this.file, message));
  }

  /** What stops a run because the file as a whole cannot be read. */
  error(problem: string, options?: ErrorOptions): Error {
    const error = new Error(aboutFile(this.file, problem), options);
    const { code } = (options?.cause ?? {}) as { code?: unknown };
    return code === undefined ? error : Object.assign(error, { code });
  }

  onClose(close: () => Promise<unknown>): void {
    this.#closers.unshift(close);
  }

  /** Has a stream ended with the reading, so that no layer above it need pass a stop on. */
  closing<T extends AsyncGenerator<unknown, void>>(stream: T): T {
    this.onClose(() => stream.return());
    return stream;
  }

  async close(): Promise<void> {
    for (const close of this.#closers) await close();
  }
}

/** How a record's text was read. */
export interface Provenance {
  layout: RecordLayout;
  settings: Settings;
}

/** By the `location` object of a failure, which stays plain data. */
export const provenances = new WeakMap<object, Provenance>();
