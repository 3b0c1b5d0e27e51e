import { fromChunks } from '@keepgoing/async/internal';
import { printable } from '@keepgoing/core/internal';
import type { RecordLayout } from '@keepgoing/files/internal';
import { InputReader } from '../input-reader.ts';
import { inspectInputs } from '../inputs.ts';
import { Scoreboard } from '../scoreboard.ts';
import { EXIT } from './exit-code.ts';
import { explain } from './explain.ts';
import { onInterrupt } from './interrupt.ts';
import { showProgress } from './progress.ts';
import { type ReadFlags, readOptions } from './read-flags.ts';
import { countOf, printReport } from './report.ts';
import { print } from './terminal.ts';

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
  const score = new Scoreboard();
  const endProgress = showProgress(() => {
    const counts = score.counts();
    return { ...counts, fraction: reader.fractionOf(counts.read) };
  });
  const stopped = await fromChunks((signal) => reader.chunks(0, signal))
    .drain({
      keepFailures: 0,
      onFailure: (failure) => score.addFailure(failure),
      onProgress: ({ succeeded }) => (score.succeeded = succeeded),
      signal: onInterrupt('Stopping.'),
    })
    .finally(endProgress)
    .then(() => undefined, explain);
  const summary = score.summary();
  printReport(summary, flags.json);
  return stopped ?? (summary.failed > 0 ? EXIT.rejects : EXIT.clean);
}
