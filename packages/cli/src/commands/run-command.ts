import { guarded, type Job, type Observer, refuse, runWatched, type State, type Store } from '@keepgoing/jobs/internal';
import { countOf } from '../display/report.ts';
import { flagOf, type ReadFlags, readOptions, splitFlags } from '../shell/read-flags.ts';
import { printJson, sameCommand, say } from '../shell/terminal.ts';
import { jobCommand, type JobFlags } from './job-command.ts';
import { printResults } from './results.ts';

/** The job, set up for the inputs and the flags that say how to read them. */
function withInputs(job: Job, input: string[], flags: ReadFlags): Job {
  if (!job.source) {
    if (input.length > 0) return { ...job, read: readOptions(flags, job.read) };
    refuse('the job has no source, so it needs input files; like this: keepgoing run job.ts orders.csv --out out');
  }
  const [name] = Object.keys(flags);
  const extra = input[0] ?? (name && flagOf(name));
  return extra ? refuse(`the job has a source and reads no input files, so leave out ${extra}`) : job;
}

export function runCommand(jobFile: string, paths: string[], flags: JobFlags & ReadFlags): Promise<void> {
  const [readFlags, jobFlags] = splitFlags(flags);
  return jobCommand(jobFile, jobFlags, async (loaded, options, observer, saved) => {
    const job = withInputs(loaded, paths, readFlags);
    let hasRun = false as boolean;
    const running: Observer['running'] = (status) => {
      const { read } = status();
      if (read > 0 && !hasRun) say(`Resuming after ${countOf(read, 'record')}.`);
      hasRun = true;
      return observer.running(status);
    };
    const input = job.source ? undefined : paths;
    const summary = await guarded(() => runWatched(job, { ...options, input }, { ...observer, running }));
    const [store, { round }] = [...saved][0] as [Store, State];
    if (!hasRun) say(`The run in ${store.name} is already finished, so nothing ran. --restart runs it afresh.`);
    if (flags.json) printJson(summary);
    else printResults(round ? `Round ${round.number}, ` : '', jobFile, flags, saved);
    if (summary.finished === false)
      say('Stopped at the limit, and records are left. To run the rest:', `  ${sameCommand({ rest: true })}`);
    return summary;
  });
}
