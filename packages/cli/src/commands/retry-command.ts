import { guarded, retryWatched, type State, type Store } from '@keepgoing/jobs/internal';
import { countOf, countsLine } from '../display/report.ts';
import { paint, printJson, say } from '../shell/terminal.ts';
import { jobCommand, type JobFlags } from './job-command.ts';
import { printResults } from './results.ts';

type RetryFlags = Omit<JobFlags, 'out'> & { from?: string };

export function retryCommand(jobFile: string, out: string, { from, ...given }: RetryFlags): Promise<void> {
  const flags = { ...given, out };
  return jobCommand(jobFile, flags, async (job, options, observer, saved) => {
    const { summary, replayed, kept } = await guarded(() => retryWatched(job, options, observer, from));
    const [store, state] = [...saved][0] as [Store, State];
    if (replayed > 0) {
      const answers = countOf(replayed, 'remembered answer');
      say(`Replayed ${answers}. To ask anew, rename the stage or delete ${store.placeOf('answers')}.`);
    }
    if (kept > 0) say(`Not in the workbook, so not run and still counted as failed: ${countOf(kept, 'reject')}.`);
    if (flags.json) printJson(summary);
    else printResults(`Retried ${countsLine(summary, paint)}\nIn all, `, jobFile, flags, saved);
    if (state.paused) say('The run is at the limit of its trial. keepgoing run goes on from there.');
    return summary;
  });
}
