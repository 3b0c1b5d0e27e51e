import type { Job } from '@keepgoing/jobs';
import { type Observer, type OutputFormat, refuse, requireState, runWatched } from '@keepgoing/jobs/internal';
import { countOf, reportText } from '../display/report.ts';
import { EXIT } from '../shell/exit-code.ts';
import { asUsage } from '../shell/explain.ts';
import { flagOf, type ReadFlags, readOptions, splitFlags } from '../shell/read-flags.ts';
import { paintFor, printJson, say } from '../shell/terminal.ts';
import { GROUPS_SHOWN, OBSERVER, printNextSteps, sameCommand, sit, type SittingFlags } from './job-sitting.ts';

interface RunFlags extends SittingFlags, ReadFlags {
  out: string;
  outputFormat?: OutputFormat;
  limit?: number;
}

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

export function runCommand(jobFile: string, paths: string[], flags: RunFlags): Promise<number> {
  const [readFlags, { json, ...options }] = splitFlags(flags);
  const { out } = flags;
  return sit(jobFile, { out, json }, async (loaded, signal) => {
    const job = withInputs(loaded, paths, readFlags);
    const seen = { work: false };
    const running: Observer['running'] = (status) => {
      seen.work = true;
      const { read } = status();
      if (read > 0) say(`Resuming after ${countOf(read, 'record')}.`);
      return OBSERVER.running(status);
    };
    const input = job.source ? undefined : paths;
    const summary = await asUsage(() => runWatched(job, { ...options, input, signal }, { ...OBSERVER, running }));
    if (!seen.work) say(`The run in ${out} is already finished, so nothing ran. --restart runs it afresh.`);
    if (json) {
      printJson(summary);
    } else {
      const state = await requireState(out);
      process.stdout.write(reportText(state.summary, paintFor(process.stdout), GROUPS_SHOWN));
      printNextSteps(jobFile, out, state);
    }
    if (summary.finished !== false) return summary.failed > 0 ? EXIT.rejects : EXIT.clean;
    say('Stopped at the limit, and records are left. To run the rest:');
    say(`  ${sameCommand(true)}`);
    return EXIT.limited;
  });
}
