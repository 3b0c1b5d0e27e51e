import { PipelineError, type Summary } from '@keepgoing/streams';
import {
  checkJob,
  isLocked,
  type OutputFormat,
  outputPath,
  readState,
  rejectsPath,
  requireState,
  retryWatched,
  runWatched,
  type State,
  type Watch,
} from '@keepgoing/jobs/internal';
import { type Job, JobError } from '@keepgoing/jobs';
import { EXIT } from '../shell/exit-code.ts';
import { asUsage, explain } from '../shell/explain.ts';
import { onInterrupt } from '../shell/interrupt.ts';
import { loadDefault } from '../shell/load-default.ts';
import { showProgress } from '../display/progress.ts';
import { type ReadFlags, readOptions } from '../shell/read-flags.ts';
import { countOf, countsLine, printReport, reportText } from '../display/report.ts';
import { commandLine, paintFor, print, printJson, say } from '../shell/terminal.ts';

interface RetryFlags {
  maxFailures?: number;
  maxFailureRate?: number;
  restart?: boolean;
  json?: boolean;
}

interface RunFlags extends RetryFlags, ReadFlags {
  out: string;
  outputFormat?: OutputFormat;
}

/** After a run; `report` lists them all. */
const GROUPS_SHOWN = 10;
const STOPPING = 'Stopping at a checkpoint.';

async function loadJob(file: string): Promise<Job> {
  const job = await loadDefault(file, 'export default defineJob({ process: (records) => records.map(fn) })');
  asUsage(() => checkJob(job), `${file} does not export a job: `);
  return job as Job;
}

/** Where the results are, and what to type next. */
function printNextSteps(jobFile: string, out: string, { summary, outputFormat, checkpoint }: State): void {
  print();
  const why =
    summary.succeeded > 0 && checkpoint.output.bytes === 0 ? ' (empty: the last stage returns undefined)' : '';
  print(`Output:  ${outputPath(out, outputFormat)}${why}`);
  if (summary.failed === 0) return;
  print(`Rejects: ${rejectsPath(out)}`);
  print();
  if (summary.groups.length > GROUPS_SHOWN) {
    print('To see every group of failures:');
    print(`  ${commandLine(['report', out])}`);
  }
  print('Mend the job, or the "raw" text in the rejects, and then:');
  print(`  ${commandLine(['retry', jobFile, out])}`);
}

/** Tells what a run or retry that did not finish has saved, and how to go on. */
async function explainStop(error: unknown, out: string, json: boolean | undefined): Promise<number> {
  const code = explain(error);
  const resumable = error instanceof PipelineError || (error instanceof JobError && error.reason === 'write');
  if (!resumable) return code;
  const state = await readState(out).catch(() => undefined);
  if (!state || (state.finished && !state.retry)) return code;
  const { summary } = state.retry ?? state;
  printReport(summary, json, GROUPS_SHOWN);
  say(`Not finished. ${countOf(summary.read, 'record')} saved in ${out}. To resume:`);
  say(`  ${commandLine(process.argv.slice(2).filter((word) => word !== '--restart'))}`);
  return code;
}

export async function runCommand(jobFile: string, input: string[], flags: RunFlags): Promise<number> {
  const { json, encoding, delimiter, ...options } = flags;
  const loaded = await loadJob(jobFile);
  const job = { ...loaded, read: readOptions({ encoding, delimiter }, loaded.read) };
  const seen = { work: false };
  const watch: Watch = (status) => {
    seen.work = true;
    const { read } = status();
    if (read > 0) say(`Resuming after ${countOf(read, 'record')}.`);
    return showProgress(status);
  };
  let summary: Summary;
  try {
    summary = await asUsage(() => runWatched(job, { ...options, input, signal: onInterrupt(STOPPING) }, watch));
  } catch (error) {
    return explainStop(error, flags.out, json);
  }
  if (!seen.work) say(`The run in ${flags.out} is already finished, so nothing ran. --restart runs it afresh.`);
  if (json) {
    printJson(summary);
  } else {
    const state = await requireState(flags.out);
    process.stdout.write(reportText(state.summary, paintFor(process.stdout), GROUPS_SHOWN));
    printNextSteps(jobFile, flags.out, state);
  }
  return summary.failed > 0 ? EXIT.rejects : EXIT.clean;
}

export async function retryCommand(jobFile: string, out: string, { json, ...options }: RetryFlags): Promise<number> {
  const job = await loadJob(jobFile);
  let summary: Summary;
  try {
    summary = await asUsage(() => retryWatched(job, { ...options, out, signal: onInterrupt(STOPPING) }, showProgress));
  } catch (error) {
    return explainStop(error, out, json);
  }
  if (json) {
    printJson(summary);
  } else {
    const state = await requireState(out);
    const paint = paintFor(process.stdout);
    process.stdout.write(`Retried ${countsLine(summary, paint)}\n`);
    process.stdout.write(`In all, ${reportText(state.summary, paint, GROUPS_SHOWN)}`);
    printNextSteps(jobFile, out, state);
  }
  return summary.failed > 0 ? EXIT.rejects : EXIT.clean;
}

export async function reportCommand(out: string, { json }: { json?: boolean }): Promise<number> {
  const { summary, finished, retry } = await requireState(out);
  const status = isLocked(out) ? 'is under way' : 'has not finished; the same command resumes it';
  if (!finished) say(`The run ${status}. These are the counts at its last checkpoint.`);
  if (retry) say(`A retry ${status}. These are the counts from before it.`);
  printReport(summary, json);
  return EXIT.clean;
}
