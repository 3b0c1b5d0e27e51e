// What `run` and `retry` share: loading the job, and telling what came of it and what to type next.
import { join } from 'node:path';
import { messageOf } from '@keepgoing/core/internal';
import { type Job, JobError, type RetryRejectsOptions } from '@keepgoing/jobs';
import {
  type Address,
  checkJob,
  guarded,
  type Observer,
  plainSummary,
  refuser,
  type RunSummary,
  type State,
  type Store,
  summed,
} from '@keepgoing/jobs/internal';
import { PipelineError } from '@keepgoing/streams';
import { showInspection, showProgress } from '../display/progress.ts';
import { countOf, outageHint, printReport } from '../display/report.ts';
import { type End, EXIT, explain, guardJob, isTimeUp, onInterrupt } from '../shell/ending.ts';
import type { Tolerance } from '../shell/job-flags.ts';
import { loadDefault } from '../shell/load-default.ts';
import { commandLine, LOGGING, notice, print, printJson, sameCommand, say } from '../shell/terminal.ts';

/** The flags that are the command's own. The others are options of the job. */
export interface JobFlags extends RetryRejectsOptions {
  json?: boolean;
  log?: 'json';
  tolerate?: Tolerance;
  maxTime?: number;
}

type Work = (job: Job, options: RetryRejectsOptions, observer: Observer, saved: Saved) => Promise<RunSummary>;

function judge(summary: RunSummary, tolerate: Tolerance): End {
  const { read, failed, removals, finished } = summary;
  if (finished === false) return { code: EXIT.limited, reason: 'limit', summary };
  const hasRejects = failed + (removals?.failed ?? 0) > tolerate(read) || removals?.withheld;
  return { code: hasRejects ? EXIT.rejects : EXIT.clean, reason: 'finished', summary };
}

/** Tells what a run or retry that was stopped has saved, and how to go on. */
function explainStop(error: unknown, saved: Saved, json: boolean | undefined): End {
  const reason = error instanceof PipelineError || error instanceof JobError ? error.reason : 'error';
  let end = { code: explain(error), reason: reason as string, message: messageOf(error).split('\n', 1).join('') };
  if (isTimeUp && (reason === 'aborted' || reason === 'write'))
    end = { code: EXIT.limited, reason: 'time', message: 'the time of --max-time is up' };
  const latest = [...saved].at(-1);
  if (!latest || reason === 'refused' || reason === 'error') return end;
  const [{ name }, state] = latest;
  const { summary, outage, finished } = state.retry ?? state;
  if (json) printJson({ ...plainSummary(summary), finished, reason: end.reason, message: end.message });
  else printReport(summary, GROUPS_SHOWN);
  if (outage) say(outageHint(outage));
  if (finished && !state.retry) say(`No record is left. They are saved in ${name}.`);
  else say(`Not finished. ${countOf(summary.read, 'record')} saved in ${name}. To resume:`, `  ${sameCommand()}`);
  return { ...end, summary };
}

/** Loads the job and runs `work` on it, under all that can stop it. */
export function jobCommand(jobFile: string, flags: JobFlags, work: Work): Promise<void> {
  const { json, log, tolerate = () => 0, maxTime, ...given } = flags;
  const saved: Saved = new Map();
  const observer: Observer = {
    inspecting: showInspection,
    running: showProgress,
    notice,
    saved: saved.set.bind(saved),
  };
  return guardJob(maxTime, async () => {
    try {
      const job = await loadDefault(jobFile, 'export default defineJob({ process: (records) => records.map(fn) })');
      guarded(() => checkJob(job), refuser(`${jobFile} does not export a job: `));
      const options = { ...given, signal: onInterrupt('Stopping at a checkpoint.'), ...(log && LOGGING) };
      return judge(await work(job as Job, options, observer, saved), tolerate);
    } catch (error) {
      return explainStop(error, saved, json);
    }
  });
}

/** After a run; `report` lists them all. */
export const GROUPS_SHOWN = 10;

/** What each store that was worked on holds, the latest last. */
export type Saved = Map<Store, State>;

/** How `retry` and `report` are told which job is meant. */
export function addressWords({ out, name }: Address): string[] {
  return name === undefined ? [out] : [out, '--name', name];
}

/** The report after its `heading`, where the results are, and how to mend the rejects. */
export function printResults(heading: string, jobFile: string, address: Address, saved: Saved): void {
  const [store, state] = [...saved][0] as [Store, State];
  const states = [...saved.values()];
  const summary = summed(states.map((each) => each.summary));
  const job = addressWords(address);
  printReport(summary, GROUPS_SHOWN, heading);
  const isEmpty = summary.succeeded > 0 && states.every(({ checkpoint }) => checkpoint.output.bytes === 0);
  print('', `Output:  ${store.placeOf('output', state)}${isEmpty ? ' (empty: the last stage returns undefined)' : ''}`);
  if (summary.failed === 0) return;
  print(`Rejects: ${store.placeOf('rejects')}`, '');
  if (state.outage) print(outageHint(state.outage));
  if (summary.groups.length > GROUPS_SHOWN)
    print('To see every group of failures:', `  ${commandLine(['report', ...job])}`);
  print('Mend the job, or the "raw" text in the rejects, and then:', `  ${commandLine(['retry', jobFile, ...job])}`);
  if (summary.groups.some(({ kind }) => kind === 'UnsureError'))
    print('Unsure calls may have been executed. To make them again even so, add --unsure.');
  // Anywhere else, a folder or a glob might find it as an input of the next run.
  const workbook = join(store.folder ?? '', 'rejects.xlsx');
  print('To mend them in a spreadsheet:', `  ${commandLine(['report', ...job, '--xlsx', workbook])}`);
}
