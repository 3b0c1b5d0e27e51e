import type { Failure } from '../report/failure.ts';

/** Says where the record at an index came from. Asked only when it fails. */
export type Origin = (index: number) => Pick<Failure, 'location' | 'raw'>;

export const END = Symbol('end');
/** Only async cursors say this. They wake their lane when there is more. */
export const WAIT = Symbol('wait');

/** Reads one iterable, of whatever kind. */
export interface Cursor {
  /** The next value, `END` or `WAIT`. Throws what the iterable throws. */
  read(): unknown;
  /** Closes the iterable unless it has ended, and says whether it might have had more. Called at most once. */
  close(): boolean;
  /**
   * Whether a collection that has ended has more by now; `read` then goes on. `lastChance` says that nothing is left
   * that could add to it.
   */
  hasGrown?(lastChance: boolean): boolean;
  /** Where the latest value came from, if that was a file. */
  readonly origin?: Origin | undefined;
  /** The latest value's index, where the source numbers its own items. */
  readonly index?: number | undefined;
}
