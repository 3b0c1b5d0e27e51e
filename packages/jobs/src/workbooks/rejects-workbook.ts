// The rejects of a run as a workbook, and the edits that come back in it.
import { createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { crc32 } from 'node:zlib';
import { messageOf } from '@keepgoing/core/internal';
import { readRejectEdits, type RecordLayout, rejectsWorkbook, type StoredReject } from '@keepgoing/files/internal';
import { formatCount } from '@keepgoing/streams/internal';
import { fingerprintOf } from '../folder/blocks.ts';
import { placeOf, placeText } from '../output/record-tally.ts';
import { isStampedByRaw, layoutFinder, type Reject, standingError } from '../output/reject.ts';
import type { Observer } from '../pass/pass.ts';
import { rejectsOf } from '../rejects/reject-lines.ts';
import type { Fingerprint } from '../store/fingerprint.ts';
import { cannotWrite, JobError, refuse, refuser } from '../store/job-error.ts';
import type { State } from '../store/state.ts';
import { type Held, heldIn, type Store } from '../store/store.ts';

type Edits = Awaited<ReturnType<typeof readRejectEdits>>;

/** Makes the function that says where a reject is from, and what a workbook is to know it by. */
function describer(state: State): (reject: Reject) => StoredReject {
  const layoutOf = layoutFinder(state);
  const sums = new Map(isStampedByRaw(state) ? [] : state.inputs.map(({ file, crc32 }) => [file, crc32]));
  const ofSource: RecordLayout = { format: state.source?.kind === 'paths' ? 'lines' : 'jsonl' };
  return (reject) => {
    const { file, line = 0, key, index, raw, error, stage, firstRaw } = reject;
    const location = file === undefined ? undefined : { file, line };
    return {
      // A row's id is made of these three, so that the workbook of another run does not fit by its indexes alone.
      file: file ?? String(key ?? raw),
      line,
      stamp: String(sums.get(file as string) ?? firstRaw ?? crc32(raw)),
      place: key === undefined && location ? undefined : placeText(placeOf({ index, location, key })),
      layout: layoutOf(reject) ?? ofSource,
      index,
      raw,
      error,
      stage: String(stage),
      isLossy: standingError(reject) !== undefined,
    };
  };
}

async function* storedRejects(held: readonly Held[]): AsyncGenerator<StoredReject[], void> {
  for (const each of held) {
    const describe = describer(each.state);
    for await (const rejects of rejectsOf(each)) yield rejects.flat().map(describe);
  }
}

async function allRejects(held: readonly Held[]): Promise<StoredReject[]> {
  const all: StoredReject[][] = [];
  for await (const some of storedRejects(held)) all.push(some);
  return all.flat();
}

const isForeign = ({ raws, unmatched }: Edits): boolean => raws.size === 0 && unmatched.length > 0;

/** Whether `path` is a workbook of these rejects, and has no edit that they lack. */
async function isSpent(path: string, rejects: readonly StoredReject[], state: State): Promise<boolean> {
  const edits = await readRejectEdits(path, rejects, state.read).catch(() => undefined);
  if (!edits || isForeign(edits)) return false;
  return rejects.every(({ index, raw }) => (edits.raws.get(index) ?? raw) === raw);
}

/** Puts a workbook at `path` once it is whole. */
export async function saveWorkbook(path: string, bytes: AsyncIterable<Uint8Array>): Promise<void> {
  const part = `${path}.${process.pid}.part`;
  try {
    await pipeline(bytes, createWriteStream(part));
    await rename(part, path);
  } catch (error) {
    await rm(part, { force: true });
    if (error instanceof JobError || 'syscall' in Object(error)) cannotWrite(path, error);
    refuse(messageOf(error), error);
  }
}

/** Writes the rejects to a workbook at `path`, and gives the number of its rows. It never replaces anyone's work. */
export async function writeWorkbook(held: readonly Held[], path: string): Promise<number> {
  const { state } = held[0] as Held;
  if (existsSync(path) && !(await isSpent(path, await allRejects(held), state))) {
    refuse(
      `${path} is in the way: it has edits that no retry has taken, or is another file. Move it, or use another name.`,
    );
  }
  let rows = 0;
  const counted = async function* (): AsyncGenerator<StoredReject[], void> {
    rows = 0;
    for await (const some of storedRejects(held)) {
      rows += new Set(some.map(({ index }) => index)).size;
      yield some;
    }
  };
  await saveWorkbook(path, rejectsWorkbook(counted, state.read));
  return rows;
}

/** A workbook that a person has mended. */
export interface EditedWorkbook {
  fingerprint: Fingerprint;
  /** The text of each reject that has a row. It is read once, when it is first needed, and refuses rather than lose an edit. */
  raws(): Promise<Edits['raws']>;
}

export async function editedWorkbook(whole: Store, path: string, observer?: Observer): Promise<EditedWorkbook> {
  const read = async (): Promise<Edits['raws']> => {
    const held = await heldIn(whole);
    const { store, state } = held[0] as Held;
    const edits = await readRejectEdits(path, await allRejects(held), state.read).catch(refuser());
    const { raws, unmatched } = edits;
    if (isForeign(edits))
      refuse(`no row of ${path} is among the rejects of ${store.name}: they were mended, or are of another run`);
    if (unmatched.length > 0) {
      const rows = `${formatCount(unmatched.length)} of its rows, the first on line ${String(unmatched[0])}`;
      observer?.notice(`${path}: left out ${rows}, whose records are no longer among the rejects`);
    }
    return raws;
  };
  let reading: ReturnType<typeof read> | undefined;
  return { fingerprint: await fingerprintOf(path), raws: () => (reading ??= read()) };
}
