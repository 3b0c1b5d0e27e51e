import type { Settings } from './settings.ts';

/** What the layers of a reader share while they read one file once. */
export interface Reading {
  readonly file: string;
  readonly settings: Settings;
  /** UTF-8 until the bytes show otherwise. */
  encoding: string;
  notice(message: string): void;
}
