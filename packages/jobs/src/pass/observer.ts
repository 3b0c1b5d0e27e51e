import type { Place, State } from '../store/state.ts';
import type { Store } from '../store/store.ts';

export interface Status {
  read: number;
  failed: number;
  /** From 0 to 1, where the source tells how much is left. */
  fraction: number | undefined;
  retried?: number | undefined;
  /** What a service has to say, such as that it is down. */
  status?: string | undefined;
  /** The first record that is not finished, if it has been read. */
  oldest?: Place | undefined;
}

/** The command line's view of a job. What the first two return is called at the end of their part. */
export interface Observer {
  /** The input files are being looked at. */
  inspecting: (files: number, fraction: () => number) => () => void;
  running(status: () => Status): () => void;
  notice: (message: string) => void;
  /** What the store holds, after each part of the work, however that ended. */
  saved?(store: Store, state: State): void;
}
