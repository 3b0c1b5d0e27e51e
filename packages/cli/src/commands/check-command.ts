import { fromChunks } from '@keepgoing/async/internal';
import { printable } from '@keepgoing/core/internal';
import type { RecordLayout } from '@keepgoing/files/internal';
import { InputReader, inspectInputs, RecordTally } from '@keepgoing/jobs/internal';
import { EXIT } from '../shell/exit-code.ts';
import { explain } from '../shell/explain.ts';
import { onInterrupt } from '../shell/interrupt.ts';
import { showProgress } from '../display/progress.ts';
import { type ReadFlags, readOptions } from '../shell/read-flags.ts';
import { countOf, printReport } from '../display/report.ts';
import { print } from '../shell/terminal.ts';

function layoutText(layout: RecordLayout): string {
  if (layout.format !== 'csv') return layout.format === 'jsonl' ? 'JSON Lines' : 'lines of text';
  const names = layout.header ? `: ${printable(layout.header.join(', '), 500)}` : '';
  return `CSV separated by ${JSON.stringify(layout.delimiter)}, with ${countOf(layout.width, 'column')}${names}`;
}

export async function checkCommand(paths: string[], flags: ReadFlags & { json?: boolean }): Promise<number> {
  const read = readOptions(flags);
  const inputs = await inspectInputs(paths, read);
  if (!flags.json) for (const { file, layout } of inputs) print(`${file}: ${layoutText(layout)}`);
  const reader = new InputReader(paths, inputs, read, true);
  const tally = new RecordTally();
  const endProgress = showProgress(() => {
    const counts = tally.counts();
    return { ...counts, fraction: reader.fractionOf(counts.read) };
  });
  const stopped = await fromChunks((signal) => reader.chunks(0, signal))
    .drain({
      keepFailures: 0,
      onFailure: (failure) => tally.addFailure(failure),
      onProgress: ({ succeeded }) => (tally.succeeded = succeeded),
      signal: onInterrupt('Stopping.'),
    })
    .finally(endProgress)
    .then(() => undefined, explain);
  const summary = tally.summary();
  printReport(summary, flags.json);
  return stopped ?? (summary.failed > 0 ? EXIT.rejects : EXIT.clean);
}
