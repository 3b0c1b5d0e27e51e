// What `run` and `retry` share.
import { join } from 'node:path';
import { printable } from '@keepgoing/core/internal';
import { type Job, JobError } from '@keepgoing/jobs';
import { checkJob, type Observer, outputPath, readState, rejectsPath, type State } from '@keepgoing/jobs/internal';
import { PipelineError } from '@keepgoing/streams';
import { showInspection, showProgress } from '../display/progress.ts';
import { countOf, outageHint, printReport } from '../display/report.ts';
import { asUsage, explain } from '../shell/explain.ts';
import { onInterrupt } from '../shell/interrupt.ts';
import { loadDefault } from '../shell/load-default.ts';
import { guarded } from '../shell/mishaps.ts';
import { commandLine, notice, print, say } from '../shell/terminal.ts';

export interface SittingFlags {
  maxFailures?: number;
  maxFailureRate?: number;
  maxConsecutiveFailures?: number;
  restart?: boolean;
  json?: boolean;
}

/** After a run; `report` lists them all. */
export const GROUPS_SHOWN = 10;

export const OBSERVER: Observer = { inspecting: showInspection, running: showProgress, notice };

/** The command as it was typed, without `--restart`; and for the `rest` of a trial, without its limit. */
export function sameCommand(rest = false): string {
  const isLimit = (word: string, before: string | undefined): boolean =>
    /^--limit(=|$)/.test(word) || before === '--limit';
  return commandLine(
    process.argv.slice(2).filter((word, i, all) => word !== '--restart' && !(rest && isLimit(word, all[i - 1]))),
  );
}

/** Where the results are, and what to type next. */
export function printNextSteps(
  jobFile: string,
  out: string,
  { summary, outputFormat, checkpoint, outage }: State,
): void {
  print();
  const why =
    summary.succeeded > 0 && checkpoint.output.bytes === 0 ? ' (empty: the last stage returns undefined)' : '';
  print(`Output:  ${outputPath(out, outputFormat)}${why}`);
  if (summary.failed === 0) return;
  print(`Rejects: ${rejectsPath(out)}`);
  print();
  if (outage) print(outageHint(outage));
  if (summary.groups.length > GROUPS_SHOWN) {
    print('To see every group of failures:');
    print(`  ${commandLine(['report', out])}`);
  }
  print('Mend the job, or the "raw" text in the rejects, and then:');
  print(`  ${commandLine(['retry', jobFile, out])}`);
  print('To mend them in a spreadsheet:');
  // Anywhere else, a folder or a glob might find it as an input of the next run.
  print(`  ${commandLine(['report', out, '--xlsx', join(out, 'rejects.xlsx')])}`);
}

/** Tells what a run or retry that did not finish has saved, and how to go on. */
async function explainStop(error: unknown, out: string, json: boolean | undefined): Promise<number> {
  const code = explain(error);
  const resumable = error instanceof PipelineError || (error instanceof JobError && error.reason === 'write');
  if (!resumable) return code;
  const state = await readState(out).catch(() => undefined);
  if (!state || (state.finished && !state.retry)) return code;
  const { summary, outage } = state.retry ?? state;
  printReport(summary, json, GROUPS_SHOWN);
  if (outage) say(outageHint(outage));
  say(`Not finished. ${countOf(summary.read, 'record')} saved in ${out}. To resume:`);
  say(`  ${sameCommand()}`);
  return code;
}

/** Loads the job and runs `work` on it, under the signals and mishaps that can stop it. Gives the exit code. */
export function sit(
  jobFile: string,
  { out, json }: { out: string; json: boolean | undefined },
  work: (job: Job, signal: AbortSignal) => Promise<number>,
): Promise<number> {
  const onEarlyExit = (): string =>
    `Not finished. To resume from the last checkpoint:\n  ${printable(sameCommand(), Infinity)}`;
  return guarded(onEarlyExit, async (stray) => {
    const job = await loadDefault(jobFile, 'export default defineJob({ process: (records) => records.map(fn) })');
    asUsage(() => checkJob(job), `${jobFile} does not export a job: `);
    const signal = AbortSignal.any([stray, onInterrupt('Stopping at a checkpoint.')]);
    return work(job as Job, signal).catch((error: unknown) => explainStop(error, out, json));
  });
}
