// Where a job keeps its state. The pass, the sources and the retry know only this.
import type { Fingerprint } from './fingerprint.ts';
import { refuse } from './job-error.ts';
import type { Log, LogName } from './log.ts';
import type { Key, Retry, Shard, State, Written } from './state.ts';

/** Where a job's state is. */
export interface Address {
  out: string;
  name?: string | undefined;
  shard?: Shard | undefined;
  /** Ends the wait for a database that is down. */
  signal?: AbortSignal | undefined;
}

/** Lines of the rejects as they were found, which is after whatever a person did to them. */
export interface RejectBatch {
  readonly items: readonly unknown[];
  placeOf(offset: number): string;
}

/** The state of one job, or of one of its shards. Anyone may read it at any time. */
export interface Store {
  /** For messages, so without a password. */
  readonly name: string;
  /** What to tell someone who looks for a run where there is none. */
  readonly absence: string;
  /** The folder that it writes to, whose files are never inputs. */
  readonly folder: string | undefined;
  /** Where a person finds that part. */
  placeOf(part: 'output' | 'rejects' | LogName, state?: State): string;
  /** Undefined if there is no run; with `mayDiscard`, also if there is one that cannot be used. */
  readState(mayDiscard?: boolean): Promise<State | undefined>;
  /** Those that `state` counts, in the order of their indexes. */
  rejects(state: State, signal: AbortSignal): AsyncIterable<RejectBatch>;
  /** The lines that say what became of records, where neither the output nor the rejects do. */
  outcomes(state: State): AsyncIterable<readonly string[]>;
  isInUse(): Promise<boolean>;
  /** The stores of the shards that have begun, or else this one alone. */
  shards(): Promise<Store[]>;
  /** Runs `body` as the only writer. Makes the store, if there is none. */
  withLease<T>(body: (lease: Lease) => Promise<T>): Promise<T>;
}

/** A store with its state, read once, so that each reading of its rejects gives the same. */
export interface Held {
  store: Store;
  state: State;
}

/** How a run that starts from its first record came to do so. */
interface Replacing {
  /** The run whose place it takes. */
  saved: State | undefined;
  restart: boolean;
  discarded: readonly LogName[];
}

/** The right to write. It is checked at every write, so a run that has lost it changes nothing. */
export interface Lease {
  readonly store: Store;
  /** Aborts with a `JobError` when nothing more can be written. */
  readonly lost: AbortSignal;
  /** What a store that is being waited for has to say. */
  trouble?(): string | undefined;
  readonly logs: Record<LogName, Log>;
  /** This and the next three may refuse, and write nothing. */
  newRun(fresh: State, replacing: Replacing): Promise<Opening>;
  /** Refuses if what `state` counts is no longer there. */
  verify(state: State): Promise<void>;
  /** `state` is verified. If it is at rest, new rejects follow those that are there, however these were edited. */
  resumeRun(state: State): Promise<Opening>;
  /** A `retry` at its beginning takes back the unfinished one of `state`. */
  retry(state: State, retry: Retry): Promise<Opening>;
  rejectsFingerprint(): Promise<Fingerprint>;
  /** Whether a finished retry has yet to replace the rejects. */
  isPending(retry: Retry): Promise<boolean>;
  /** Makes the rejects of `retry` the only ones, and saves `state`. After a crash it can be called again. */
  concludeRetry(retry: Retry, state: State): Promise<void>;
  /** Drops the rejects of these records and saves `state`, as one step. */
  dropRejects(indexes: ReadonlySet<number>, state: State): Promise<void>;
}

/** A pass that has been found possible, and has changed nothing yet. */
export interface Opening {
  /** What it goes on from. With a `retry`, that is the pass. */
  state: State;
  /** Saves the state, and takes back whatever lies past its checkpoint. */
  open(): Promise<Results>;
}

export interface FinishedRecord {
  index: number;
  part: keyof Written;
  /** Its lines of that part. */
  text: string;
  key?: Key | undefined;
}

/** Takes the finished records of a pass. */
export interface Results {
  /** Whether it stores a record's key with its values. */
  readonly takesKeys: boolean;
  /** How many characters wait in memory for a commit. */
  backlog(): number;
  add(records: readonly FinishedRecord[]): void;
  /** Of all that has been added. */
  written(): Written;
  /**
   * Stores the logs, and then as one step what has been added before the call and `state`, which counts that. False if it
   * is left to the next commit, which the `last` cannot be.
   */
  commit(state: State, last: boolean): Promise<boolean>;
  close?(): void;
}

export async function requireState(store: Store): Promise<State> {
  return (await store.readState()) ?? refuse(store.absence);
}

/** The state of each shard that has begun, or else that of the whole job. */
export async function heldIn(whole: Store): Promise<Held[]> {
  return Promise.all((await whole.shards()).map(async (store) => ({ store, state: await requireState(store) })));
}
