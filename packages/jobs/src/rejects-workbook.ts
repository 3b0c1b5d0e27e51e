// The rejects of a folder as a workbook, and the edits that come back in it.
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { messageOf } from '@keepgoing/core/internal';
import { readRejectEdits, type RecordLayout, type StoredReject, storedRejectsToXlsx } from '@keepgoing/files/internal';
import { rejectsPath } from './folder/folder.ts';
import { cannotWrite, refuse } from './folder/job-error.ts';
import type { State } from './folder/state.ts';
import { forEachReject } from './input/reject-lines.ts';
import { placeOf, placeText } from './output/place.ts';
import { type Reject, standingError } from './output/reject.ts';

type Edits = Awaited<ReturnType<typeof readRejectEdits>>;

async function storedRejects(out: string, state: State): Promise<StoredReject[]> {
  const layouts = new Map(state.inputs.map(({ file, layout }) => [file, layout]));
  const ofSource: RecordLayout = { format: state.source?.kind === 'paths' ? 'lines' : 'jsonl' };
  const whereOf = ({
    file,
    line = 0,
    key,
    index,
    raw,
  }: Reject): Pick<StoredReject, 'file' | 'line' | 'layout' | 'place'> => {
    const location = file === undefined ? undefined : { file, line };
    const place =
      key === undefined && location
        ? undefined
        : placeText(placeOf({ index, ...(location && { location }), ...(key !== undefined && { key }) }));
    if (location) return { ...location, place, layout: layouts.get(location.file) as RecordLayout };
    // A row's id is made of `file`, so that the workbook of another folder does not fit by its indexes alone.
    return { file: String(key ?? raw), line: 0, place, layout: ofSource };
  };
  const rejects: StoredReject[] = [];
  await forEachReject(rejectsPath(out), state, (lines) => {
    for (const reject of lines) {
      const { index, raw, error, stage } = reject;
      const isLossy = standingError(reject) !== undefined;
      rejects.push({ ...whereOf(reject), index, raw, error, stage: String(stage), isLossy });
    }
  });
  return rejects;
}

const isForeign = ({ raws, unmatched }: Edits): boolean => raws.size === 0 && unmatched.length > 0;

/** Whether `path` is a workbook of these rejects, and has no edit that they lack. */
async function isSpent(path: string, rejects: readonly StoredReject[], state: State): Promise<boolean> {
  const edits = await readRejectEdits(path, rejects, state.read).catch(() => undefined);
  if (!edits || isForeign(edits)) return false;
  return rejects.every(({ index, raw }) => (edits.raws.get(index) ?? raw) === raw);
}

/** Writes the rejects to a workbook at `path`, and gives the number of its rows. It never replaces anyone's work. */
export async function writeWorkbook(out: string, state: State, path: string): Promise<number> {
  const rejects = await storedRejects(out, state);
  if (existsSync(path) && !(await isSpent(path, rejects, state))) {
    refuse(
      `${path} is in the way: it has edits that no retry has taken, or is another file. Move it, or use another name.`,
    );
  }
  const bytes = await storedRejectsToXlsx(rejects, state.read).catch((error: unknown) =>
    refuse(messageOf(error), error),
  );
  await writeFile(path, bytes).catch((error: unknown) => cannotWrite(path, error));
  return new Set(rejects.map(({ index }) => index)).size;
}

/** What the workbook at `path` says of the rejects. Refuses rather than lose an edit. */
export async function readWorkbook(out: string, state: State, path: string): Promise<Edits> {
  const rejects = await storedRejects(out, state);
  const edits = await readRejectEdits(path, rejects, state.read).catch((error: unknown) =>
    refuse(messageOf(error), error),
  );
  if (isForeign(edits))
    refuse(`no row of ${path} is among the rejects of ${out}: they were mended, or are of another run`);
  return edits;
}
