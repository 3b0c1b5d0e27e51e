// What `run` and `retry` share.
import { messageOf } from '@keepgoing/core/internal';
import { type Job, JobError, type RetryRejectsOptions } from '@keepgoing/jobs';
import { checkJob, guarded, type Observer, plainSummary, refuser, type RunSummary } from '@keepgoing/jobs/internal';
import { PipelineError } from '@keepgoing/streams';
import { showInspection, showProgress } from '../display/progress.ts';
import { countOf, outageHint, printReport } from '../display/report.ts';
import { type End, EXIT, explain, guardJob, isTimeUp, onInterrupt } from '../shell/ending.ts';
import type { Tolerance } from '../shell/job-flags.ts';
import { loadDefault } from '../shell/load-default.ts';
import { LOGGING, notice, printJson, sameCommand, say } from '../shell/terminal.ts';
import { GROUPS_SHOWN, type Saved } from './results.ts';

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
