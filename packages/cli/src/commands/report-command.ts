import {
  type Address,
  heldIn,
  isDatabase,
  jobsIn,
  plainSummary,
  readAlike,
  refuse,
  roundsOf,
  type State,
  type Store,
  summed,
  withStore,
  writeAllRecords,
  writeWorkbook,
} from '@keepgoing/jobs/internal';
import { countOf, countsLine, outageHint, printReport, roundLine } from '../display/report.ts';
import { commandLine, print, printJson, say } from '../shell/terminal.ts';
import { addressWords } from './results.ts';

interface ReportFlags {
  name?: string;
  json?: boolean;
  xlsx?: string;
  all?: boolean;
}

/** The numbers of the shards that are still to be run, for a job that has shards. */
function shardsOf(states: State[]): { count: number; unfinished: number[]; notBegun: number[] } | undefined {
  const count = states[0]?.shard?.count;
  if (count === undefined) return undefined;
  const finished = new Map(states.map((state) => [state.shard?.index, state.finished]));
  const those = (is: boolean | undefined): number[] =>
    Array.from({ length: count }, (_, i) => i + 1).filter((index) => finished.get(index) === is);
  return { count, unfinished: those(false), notBegun: those(undefined) };
}

const isFinished = (states: State[], shards: ReturnType<typeof shardsOf>): boolean =>
  states.every((state) => state.finished) && !shards?.notBegun.length;

async function sayStatus(store: Store, { finished, paused, retry, shard }: State): Promise<void> {
  const status = (await store.isInUse()) ? 'is under way' : 'has not finished; the same command resumes it';
  const of = shard ? ` of shard ${shard.index}/${shard.count}` : '';
  if (paused) say(`The run${of} is at the limit of its trial, and records are left.`);
  else if (!finished) say(`The run${of} ${status}. These are the counts at its last checkpoint.`);
  if (retry) say(`A retry${of} ${status}. These are the counts from before it.`);
}

async function report(whole: Store, address: Address, { json, xlsx, all }: ReportFlags): Promise<void> {
  const held = await heldIn(whole);
  const states = held.map(({ state }) => state);
  const rows = xlsx === undefined ? 0 : await (all ? writeAllRecords : writeWorkbook)(held, xlsx);
  for (const { store, state } of held) await sayStatus(store, state);
  // A folder knows nothing of the other shards.
  const shards = whole.folder === undefined ? shardsOf(states) : undefined;
  if (shards?.notBegun.length) say(`Of ${shards.count} shards, these have not begun: ${shards.notBegun.join(', ')}.`);
  if (!readAlike(states)) say('The shards have not read the same files, so records may be missing or doubled.');
  const summary = summed(states.map((state) => state.summary));
  const rounds = states.flatMap(roundsOf);
  const outage = states.find((state) => state.outage)?.outage;
  if (json) {
    const finished = isFinished(states, shards) ? undefined : false;
    printJson({ ...plainSummary(summary), finished, shards, rounds: rounds.length > 0 ? rounds : undefined });
  } else {
    printReport(summary);
    if (rounds.length > 0) print('', ...rounds.map((round) => roundLine(round, round === rounds.at(-1))));
    if (outage) print('', outageHint(outage));
  }
  if (xlsx === undefined) return;
  const next = rows > 0 && !all ? ' Mend the cells, save it as xlsx, and then:' : '';
  say(`Wrote ${countOf(rows, all ? 'record' : 'reject')} to ${xlsx}.${next}`);
  if (next) say(`  ${commandLine(['retry', 'JOB', ...addressWords(address), '--from', xlsx])}`);
}

async function listJobs(out: string, { json, xlsx }: ReportFlags): Promise<void> {
  if (xlsx !== undefined) refuse('--xlsx is for one job, so it needs --name');
  const jobs = [];
  for (const name of await jobsIn(out)) {
    const states = (await withStore({ out, name }, heldIn)).map(({ state }) => state);
    const finished = isFinished(states, shardsOf(states));
    jobs.push({ name, ...plainSummary(summed(states.map((state) => state.summary))), finished });
  }
  if (json) printJson({ jobs });
  else if (jobs.length === 0) print('The database has no jobs.');
  else for (const job of jobs) print(`${job.name}: ${countsLine(job)}${job.finished ? '' : ' (not finished)'}`);
}

export async function reportCommand(out: string, flags: ReportFlags): Promise<void> {
  if (flags.all && flags.xlsx === undefined) refuse('--all is for a workbook, so it needs --xlsx FILE');
  const address = { out, name: flags.name };
  if (isDatabase(out) && flags.name === undefined) await listJobs(out, flags);
  else await withStore(address, (store) => report(store, address, flags));
}
