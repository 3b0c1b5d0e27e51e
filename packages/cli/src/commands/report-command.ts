import { isLocked, requireState, writeWorkbook } from '@keepgoing/jobs/internal';
import { countOf, outageHint, printReport } from '../display/report.ts';
import { EXIT } from '../shell/exit-code.ts';
import { commandLine, print, say } from '../shell/terminal.ts';

export async function reportCommand(out: string, { json, xlsx }: { json?: boolean; xlsx?: string }): Promise<number> {
  const state = await requireState(out);
  const { summary, finished, paused, retry, outage } = state;
  const rows = xlsx === undefined ? 0 : await writeWorkbook(out, state, xlsx);
  const status = isLocked(out) ? 'is under way' : 'has not finished; the same command resumes it';
  if (paused) say('The run is at the limit of its trial, and records are left.');
  else if (!finished) say(`The run ${status}. These are the counts at its last checkpoint.`);
  if (retry) say(`A retry ${status}. These are the counts from before it.`);
  printReport(summary, json);
  if (outage && !json) for (const line of ['', outageHint(outage)]) print(line);
  if (xlsx !== undefined) {
    say(`Wrote ${countOf(rows, 'reject')} to ${xlsx}.${rows > 0 ? ' Mend the cells, save it as xlsx, and then:' : ''}`);
    if (rows > 0) say(`  ${commandLine(['retry', 'JOB', out, '--from', xlsx])}`);
  }
  return EXIT.clean;
}
