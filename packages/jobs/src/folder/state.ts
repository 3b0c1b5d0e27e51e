// run.json. Its format is frozen: every later version must open and resume what this one writes.
import { open, readFile } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import { describe } from '@keepgoing/core/internal';
import { type AnyOptions, firstEdition, type RecordLayout } from '@keepgoing/files/internal';
import { type FailureGroup, fromFormat1, type Summary } from '@keepgoing/streams/internal';
import { EMPTY, type Fingerprint } from './fingerprint.ts';
import { replaceFile, statePath } from './folder.ts';
import type { OutputFormat } from './output-format.ts';
import { cannotRead, cannotWrite, codeOf, refuse } from './job-error.ts';

const VERSION = 2;

export const START_OVER = 'Use another folder, or start over with run --restart.';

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

/** How far one pass has come: the run over the inputs, or a retry over the rejects. */
export interface Pass {
  finished: boolean;
  /** It has come to its `limit`, and records are left. */
  paused?: true | undefined;
  checkpoint: {
    /** Every record with a lower index is done. */
    index: number;
    output: Fingerprint;
    rejects: Fingerprint;
    /** Of CSV output, once it has a row. Empty where the rows are arrays. */
    columns?: string[] | undefined;
  };
  summary: SavedSummary;
  outage?: Outage | undefined;
}

export interface Retry extends Pass {
  /** The rejects that it works from. */
  of: Fingerprint;
  /** The workbook that it takes edits from. */
  workbook?: Fingerprint | undefined;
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
  kind: 'pages' | 'list' | 'paths';
  keyed?: true;
}

export interface State extends Pass {
  /** Absent for a run over files of records. */
  source?: SourceKind;
  inputs: Input[];
  read: AnyOptions;
  outputFormat: OutputFormat;
  /** A retry under way. The fields above stay as they were until it ends. */
  retry?: Retry | undefined;
}

export function newPass(output = EMPTY, columns?: string[]): Pass {
  return {
    finished: false,
    checkpoint: { index: 0, output, rejects: EMPTY, columns },
    summary: { read: 0, succeeded: 0, failed: 0, skipped: 0, cancelled: 0, groups: [] },
  };
}

/** Whether the run came to an end of its own. Then its rejects are the user's to edit and retry. */
export function isAtRest({ finished, paused }: Pass): boolean {
  return finished || paused === true;
}

export function plainSummary({ groups, ...counts }: SavedSummary): Summary {
  return {
    ...counts,
    groups: groups.map((saved) => {
      const group: FailureGroup & { examples?: Place[] } = { ...saved };
      delete group.examples;
      return group;
    }),
  };
}

/** Version 1 read files and grouped failures by other rules. The marks keep what it stored true. */
function fromVersion1(state: State): State {
  const regrouped = <P extends Pass>(pass: P): P => ({
    ...pass,
    summary: { ...pass.summary, groups: pass.summary.groups.map(fromFormat1) },
  });
  return {
    ...regrouped(state),
    inputs: state.inputs.map((input) => ({ ...input, layout: firstEdition(input.layout) })),
    retry: state.retry && regrouped(state.retry),
  };
}

/** The state, or what is wrong with it. The checksum stands in for a check of every field. */
function parseState(path: string, text: string): State | string {
  let saved: Record<string, unknown>;
  try {
    saved = Object(JSON.parse(text)) as typeof saved;
  } catch {
    return 'is damaged: it is not valid JSON';
  }
  const { tool, version, checksum, ...state } = saved;
  if (tool !== 'keepgoing') refuse(`${path} was not written by keepgoing, or is damaged. Use another folder.`);
  if (typeof version === 'number' && version > VERSION) {
    return `has format version ${version}, which takes a newer keepgoing; this one reads up to ${VERSION}`;
  }
  if (version !== 1 && version !== VERSION) return `is damaged: its version is ${describe(version)}`;
  if (checksum !== crc32(JSON.stringify(state))) return 'is damaged or edited: its checksum does not match';
  return version === 1 ? fromVersion1(state as unknown as State) : (state as unknown as State);
}

/** Undefined if there is no run.json; with `mayDiscard`, also if there is one of ours that cannot be used. */
export async function readState(out: string, mayDiscard = false): Promise<State | undefined> {
  const path = statePath(out);
  const text = await readFile(path, 'utf8').catch((error: unknown) =>
    ['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '') ? undefined : cannotRead(path, error),
  );
  if (text === undefined) return undefined;
  const state = parseState(path, text);
  if (typeof state !== 'string') return state;
  return mayDiscard ? undefined : refuse(`${path} ${state}. ${START_OVER}`);
}

export async function requireState(out: string): Promise<State> {
  return (await readState(out)) ?? refuse(`${out} is not the folder of a run: there is no ${statePath(out)}`);
}

/** Replaces run.json in one step. Whatever `state` counts must be on the disk already. */
export async function writeState(out: string, state: State): Promise<void> {
  const path = statePath(out);
  const saved = { tool: 'keepgoing', version: VERSION, ...state, checksum: crc32(JSON.stringify(state)) };
  const text = `${JSON.stringify(saved, undefined, 2)}\n`;
  try {
    const file = await open(`${path}.next`, 'w');
    try {
      await file.writeFile(text);
      await file.datasync();
    } finally {
      await file.close();
    }
  } catch (error) {
    cannotWrite(path, error);
  }
  await replaceFile(`${path}.next`, path);
}
