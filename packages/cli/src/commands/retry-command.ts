import { answersPath, requireState, retryWatched } from '@keepgoing/jobs/internal';
import { countOf, countsLine, reportText } from '../display/report.ts';
import { EXIT } from '../shell/exit-code.ts';
import { asUsage } from '../shell/explain.ts';
import { paintFor, printJson, say } from '../shell/terminal.ts';
import { GROUPS_SHOWN, OBSERVER, printNextSteps, sit, type SittingFlags } from './job-sitting.ts';

export function retryCommand(
  jobFile: string,
  out: string,
  { json, from, ...options }: SittingFlags & { from?: string },
): Promise<number> {
  return sit(jobFile, { out, json }, async (job, signal) => {
    const { summary, replayed, kept } = await asUsage(() =>
      retryWatched(job, { ...options, out, signal }, OBSERVER, from),
    );
    if (replayed > 0) {
      say(
        `Replayed ${countOf(replayed, 'remembered answer')}. To ask anew, rename the stage or delete ${answersPath(out)}.`,
      );
    }
    if (kept > 0) say(`Not in the workbook, so not run and still counted as failed: ${countOf(kept, 'reject')}.`);
    const state = await requireState(out);
    if (json) {
      printJson(summary);
    } else {
      const paint = paintFor(process.stdout);
      process.stdout.write(`Retried ${countsLine(summary, paint)}\n`);
      process.stdout.write(`In all, ${reportText(state.summary, paint, GROUPS_SHOWN)}`);
      printNextSteps(jobFile, out, state);
    }
    if (state.paused) say('The run is at the limit of its trial. keepgoing run goes on from there.');
    return summary.failed > 0 ? EXIT.rejects : EXIT.clean;
  });
}
