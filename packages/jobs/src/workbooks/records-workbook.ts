// Every record of a run's input files as a workbook, with what became of it.
import { existsSync } from 'node:fs';
import { recordsWorkbook, type StoredOutcome } from '@keepgoing/files/internal';
import { fingerprintOf } from '../folder/blocks.ts';
import { FileSource } from '../input/file-source.ts';
import { quiet } from '../input/inputs.ts';
import type { Outcome } from '../output/record-writer.ts';
import { layoutFinder, type Reject } from '../output/reject.ts';
import { forEachReject } from '../rejects/reject-lines.ts';
import { isSame } from '../store/fingerprint.ts';
import { refuse } from '../store/job-error.ts';
import { readAlike, unmoved } from '../store/match-inputs.ts';
import type { State } from '../store/state.ts';
import type { Held } from '../store/store.ts';
import { saveWorkbook } from './rejects-workbook.ts';

type Verdict = Pick<StoredOutcome, 'status' | 'failures'>;

/** The indexes of a round say nothing of a record's place in its files. */
function nameOf({ round }: State, { index, round: read, file, line }: Outcome): number | string {
  return round ? `${String(read)} ${String(line)} ${String(file)}` : index;
}

function verdictOf(lines: readonly Reject[]): Verdict {
  const failures = lines.map(({ stage, error }) => {
    const { name, message, issues } = Object(error) as Record<string, unknown>;
    return { stage: String(stage), error: message === undefined ? error : { name, message, issues }, name };
  });
  return { status: failures.some(({ name }) => name === 'UnsureError') ? 'unsure' : 'failed', failures };
}

/** What the stores say of single records. Equal verdicts are kept once. */
async function verdictsOf(held: readonly Held[]): Promise<Map<number | string, Verdict>> {
  const verdicts = new Map<number | string, Verdict>();
  const distinct = new Map<string, Verdict>();
  for (const { store, state } of held) {
    let accounted = 0;
    const note = (record: Outcome | Reject, verdict: Verdict): void => {
      const text = JSON.stringify(verdict);
      if (!distinct.has(text)) distinct.set(text, verdict);
      verdicts.set(nameOf(state, record as Outcome), distinct.get(text) as Verdict);
      if (verdict.status !== 'done') accounted++;
    };
    for await (const lines of store.outcomes(state)) {
      for (const outcome of lines.map((line) => JSON.parse(line) as Outcome))
        note(outcome, { status: outcome.stage === undefined ? 'done' : `skipped: ${outcome.stage}`, failures: [] });
    }
    await forEachReject({ store, state }, (lines) => note(lines[0], verdictOf(lines)));
    if (accounted === state.summary.failed + state.summary.skipped) continue;
    refuse(
      `${store.name} cannot tell all records apart: rejects were deleted, or an earlier keepgoing skipped records`,
    );
  }
  return verdicts;
}

async function checkReadable(held: readonly Held[], path: string): Promise<void> {
  const { store, state } = held[0] as Held;
  const { source, inputs, shard, round } = state;
  if (source) refuse('--all is for a job over input files, which it reads again');
  const finished = held.filter((each) => each.state.finished).length;
  if (shard && finished < shard.count) refuse('--all needs every shard of the job to be finished, in one database');
  if (!readAlike(held.map((each) => each.state))) refuse('--all needs every shard to have read the same files');
  if (round && finished === 0) refuse(`--all needs the round in ${store.name} to be finished`);
  if (existsSync(path)) refuse(`${path} is in the way. Move it, or use another name.`);
  for (const input of inputs) {
    if (!isSame(input, await fingerprintOf(input.file))) refuse(`${input.file} has changed since the run read it`);
  }
}

/** Writes the workbook to `path`, and gives the number of its rows. */
export async function writeAllRecords(held: readonly Held[], path: string): Promise<number> {
  await checkReadable(held, path);
  const { state } = held[0] as Held;
  const { inputs, read, round, finished, checkpoint } = state;
  const verdicts = await verdictsOf(held);
  const layoutOf = layoutFinder(state);
  let rows = 0;
  const records = async function* (): AsyncGenerator<StoredOutcome[], void> {
    const source = new FileSource(unmoved(inputs, inputs.length), { read: quiet(read), showsProgress: false });
    rows = 0;
    for await (const chunk of source.chunks(0, new AbortController().signal)) {
      yield chunk.items.map((_, offset) => {
        const { location, raw, lossy } = chunk.originOf(offset);
        const index = rows++;
        const status = round ? 'unchanged' : finished || index < checkpoint.index ? 'done' : 'not run';
        const verdict = verdicts.get(nameOf(state, { index, round: round?.number, ...location }));
        const layout = layoutOf({ index, raw, ...location }) as StoredOutcome['layout'];
        return { raw, layout, isLossy: lossy !== undefined, status, failures: [], ...verdict };
      });
    }
  };
  await saveWorkbook(path, recordsWorkbook(records, read));
  return rows;
}
