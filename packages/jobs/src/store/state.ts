// The state of a run. Its format is frozen: every later version must open and resume what this one writes.
import type { AnyOptions, RecordLayout } from '@keepgoing/files/internal';
import type { FailureGroup, Summary } from '@keepgoing/streams/internal';
import { EMPTY, type Fingerprint } from './fingerprint.ts';

export const START_OVER = 'Use another folder, or start over with run --restart.';
export const RETRY_OVER = 'Undo that, or take the retry back and begin it again with retry --restart.';

export const OUTPUT_FORMATS = ['jsonl', 'csv'] as const;
export type OutputFormat = 'jsonl' | 'csv';

export type Key = string | number;

/** Names a record: by its place in a file, by its key, or by both. One that has neither has its index. */
export interface Place {
  file?: string | undefined;
  line?: number | undefined;
  key?: Key | undefined;
  index?: number | undefined;
}

/** The longest row of rejects that looked like an outage, at a stage without a service. */
export interface Outage {
  stage: string;
  count: number;
}

export interface SavedSummary extends Summary {
  groups: (FailureGroup & { examples: Place[] })[];
}

/** How much of each part a checkpoint counts. */
export interface Written {
  output: Fingerprint;
  rejects: Fingerprint;
  /** Absent until it has a line. */
  outcomes?: Fingerprint | undefined;
}

export interface Checkpoint extends Written {
  /** Every record with a lower index is done. */
  index: number;
  /** Of CSV output, once it has a row. Empty where the rows are arrays. */
  columns?: string[] | undefined;
  /** What the source needs to go on from here. */
  mark?: unknown;
}

/** How far one pass has come: the run over the inputs, or a retry over the rejects. */
export interface Pass {
  finished: boolean;
  /** It has come to its `limit`, and records are left. */
  paused?: true | undefined;
  checkpoint: Checkpoint;
  summary: SavedSummary;
  outage?: Outage | undefined;
}

export interface Retry extends Pass {
  /** The rejects that it works from. */
  of: Fingerprint;
  /** The workbook that it takes edits from. */
  workbook?: Fingerprint | undefined;
  /** With `unsure`: how many entries the log of `once` had when it began. A call that it leaves unsure itself stays so. */
  freedBelow?: number | undefined;
}

export interface Input extends Fingerprint {
  /** The path as it was first given, which is how rejects name it. */
  readonly file: string;
  readonly layout: RecordLayout;
  /** Known once the file has been read to its end. */
  records?: number;
}

/** What a job's own `source` is. The records of a keyed list are known by their keys. */
export interface SourceKind {
  kind: 'pages' | 'list' | 'paths' | 'stream';
  keyed?: true;
}

/** What a report shows of a round. */
export interface PastRound extends Omit<SavedSummary, 'groups'> {
  number: number;
  /** As ISO text. */
  began: string;
  finished: boolean;
}

export interface Round extends Pick<PastRound, 'number' | 'began'> {
  /** Records with a lower index are those of earlier rounds. */
  first: number;
  /** How many keys were known when it began. */
  keys: number;
  /** The greatest watermark of the rounds that had finished by then, as stored text. */
  since?: string | undefined;
  /** Those of earlier rounds' inputs that a reject is from, by `ROUND FILE`. */
  layouts: Record<string, RecordLayout>;
  earlier: PastRound[];
}

/** What a round needs to go on from a checkpoint. */
export interface RoundMark {
  unchanged?: number;
  /** The greatest so far, as stored text. */
  watermark?: string | undefined;
  /** As stored text, that of the page with the first unfinished record; null after the last. Only pages have one. */
  cursor?: string | null | undefined;
}

/** One of `count` parts of a job, counted from 1. */
export interface Shard {
  index: number;
  count: number;
}

export interface State extends Pass {
  shard?: Shard | undefined;
  /** The latest, for a job with a `version`. Then `summary` is that of the round. */
  round?: Round | undefined;
  /** Absent for a run over files of records. */
  source?: SourceKind;
  inputs: Input[];
  read: AnyOptions;
  outputFormat: OutputFormat;
  /** A retry under way. The fields above stay as they were until it ends. */
  retry?: Retry | undefined;
}

export type RoundState = State & { round: Round };

export const markOf = ({ checkpoint }: Pass): RoundMark => checkpoint.mark ?? {};

/** A retry adds to the output of the pass that it comes `after`. */
export function newPass(after?: Checkpoint): Pass {
  const { output = EMPTY, outcomes, columns } = after ?? {};
  return {
    finished: false,
    checkpoint: { index: 0, output, rejects: EMPTY, outcomes, columns },
    summary: { read: 0, succeeded: 0, failed: 0, skipped: 0, cancelled: 0, groups: [] },
  };
}

/** Whether the run came to an end of its own. Then its rejects are the user's to edit and retry. */
export function isAtRest({ finished, paused }: Pass): boolean {
  return finished || paused === true;
}

/** Whether its records come from a reader, and so have a file and a line. */
export function isRead({ source }: State): boolean {
  return !source || source.kind === 'stream';
}

export function shardText(shard: Shard | undefined): string {
  return shard ? `shard ${shard.index}/${shard.count}` : 'the whole job';
}

export function notAtRest(state: State): State {
  return { ...state, finished: false, paused: undefined };
}

export function plainSummary({ groups, ...counts }: SavedSummary): Summary {
  const copies: (FailureGroup & { examples?: Place[] })[] = groups.map((group) => ({ ...group }));
  for (const group of copies) delete group.examples;
  return { ...counts, groups: copies };
}
