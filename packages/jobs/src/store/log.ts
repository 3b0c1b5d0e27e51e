/** What `run --restart` discards. */
export const RUN_LOGS = ['pages', 'list', 'answers', 'versions'] as const;
export type LogName = (typeof RUN_LOGS)[number] | 'once';

/** Entries that lie together. */
export interface Block {
  entries: string[];
  /** Reads them again, so that they need not be kept. It holds until the log is rewritten. */
  reread: () => Promise<string[]>;
}

/** Gives what takes the place of some entries that follow each other. */
export type Edit = (entries: string[]) => string[];

/** Lines of text that must outlast a kill between two checkpoints. */
export interface Log {
  /** About how many bytes it has, once it has been read. */
  readonly size: number;
  read(): AsyncIterable<Block>;
  /** `entry` has no line break. It outlasts the process as soon as the store can see to that. */
  append(entry: string): void;
  /** Resolves once the entries so far outlast a power cut too. Those who wait together share one write. */
  flush(): Promise<void>;
  /**
   * Edits all entries, in order. A crash may leave the earlier ones edited, and the later ones not. If it `mayWait`, it
   * is left undone while another program holds the log.
   */
  rewrite(edit: Edit, mayWait?: boolean): Promise<void>;
}

/** One log of each name. */
export function logsOf<L extends Log>(make: (name: LogName) => L): Record<LogName, L> {
  return Object.fromEntries([...RUN_LOGS, 'once' as const].map((name) => [name, make(name)])) as Record<LogName, L>;
}

/** Gives how many entries there are. */
export async function forEachEntry(log: Log, see: (entry: string, number: number) => void): Promise<number> {
  let count = 0;
  for await (const { entries } of log.read()) for (const entry of entries) see(entry, count++);
  return count;
}

/** Less waste than this is not worth a rewrite. */
const SLACK = 1 << 16;

/** Makes a `rewrite` that waits until the log has doubled, unless it is the `last`. It says whether it ran. */
export function shrinker(log: Log): (edit: Edit, last: boolean) => Promise<boolean> {
  let due = SLACK;
  return async (edit, last) => {
    if (!last && log.size < due) return false;
    await log.rewrite(edit, true);
    due = 2 * log.size + SLACK;
    return true;
  };
}
