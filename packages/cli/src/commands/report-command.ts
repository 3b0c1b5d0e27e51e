import { isLocked, requireState } from '@keepgoing/jobs/internal';
import { outageHint, printReport } from '../display/report.ts';
import { EXIT } from '../shell/exit-code.ts';
import { print, say } from '../shell/terminal.ts';

export async function reportCommand(out: string, { json }: { json?: boolean }): Promise<number> {
  const { summary, finished, paused, retry, outage } = await requireState(out);
  const status = isLocked(out) ? 'is under way' : 'has not finished; the same command resumes it';
  if (paused) say('The run is at the limit of its trial, and records are left.');
  else if (!finished) say(`The run ${status}. These are the counts at its last checkpoint.`);
  if (retry) say(`A retry ${status}. These are the counts from before it.`);
  printReport(summary, json);
  if (outage && !json) for (const line of ['', outageHint(outage)]) print(line);
  return EXIT.clean;
}
