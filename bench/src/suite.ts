import type { Target } from './targets.ts';

/** One contender, ready to do one case again and again. */
export interface Trial<R = unknown> {
  items: number;
  /** The work that is measured. */
  run(): R | Promise<R>;
  /** Throws unless the result is right. It sees every run, and is not measured. */
  check(result: R): void | Promise<void>;
}

/** What a contender gets to prepare a trial. */
export interface Setup {
  /** The number of items to use: `full`, but far fewer under `--tiny`. */
  size: (full: number) => number;
  /** Has `release` called when the contender is done, the latest first. */
  defer: (release: () => unknown) => void;
}

/** The least that a timing takes, after a warm-up of as many ms. */
export interface Effort {
  ms: number;
  runs: number;
}

/** Turns a trial into one figure. Less is better, unless the suite says otherwise. */
export interface Meter {
  unit: string;
  read: (trial: Trial, effort: Effort) => Promise<number>;
}

/** One table: a row for each contender, and a column for each case. */
export interface Suite<Case = unknown> {
  title: string;
  meter: Meter;
  cases: Record<string, Case>;
  /** Each imports its own peer, so that no process loads another's. */
  contenders: Record<string, (given: Case, setup: Setup) => Trial | Promise<Trial>>;
  /** Adds a column that sets each figure against this contender's. */
  baseline?: { contender: string; show: 'ratio' | 'difference' };
  /** Turns the table, for a suite of many cases. */
  casesAsRows?: boolean;
  targets?: Target[];
  rounds?: number;
  effort?: Partial<Effort>;
  /** Says why the suite cannot run on this machine, if it cannot. */
  obstacle?: () => string | undefined;
}

/** Types the contenders by the cases. */
export function defineSuite<Case>(suite: Suite<Case>): Suite {
  return suite as Suite;
}

/** Types `check` by `run`. */
export function trial<R>(parts: Trial<R>): Trial {
  return parts;
}
