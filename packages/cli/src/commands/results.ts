// What a person is told after a run, and to type next.
import { join } from 'node:path';
import { type Address, type State, type Store, summed } from '@keepgoing/jobs/internal';
import { outageHint, printReport } from '../display/report.ts';
import { commandLine, print } from '../shell/terminal.ts';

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
