import { type Chunk, fromChunks } from '@keepgoing/async/internal';
import { messageOf, printable } from '@keepgoing/core/internal';
import type { CsvOptions } from '@keepgoing/files';
import { RecordFile, type RecordLayout } from '@keepgoing/files/internal';
import { expandInputs, FileSource, inspectInputs, RecordTally, refuse, throwIfAborted } from '@keepgoing/jobs/internal';
import { showInspection, showProgress } from '../display/progress.ts';
import { countOf, printReport } from '../display/report.ts';
import { EXIT } from '../shell/exit-code.ts';
import { explain } from '../shell/explain.ts';
import { onInterrupt } from '../shell/interrupt.ts';
import { type ReadFlags, readOptions } from '../shell/read-flags.ts';
import { print } from '../shell/terminal.ts';

/** Inputs whose layouts are known, and whose records are yet to be read. */
interface Opened {
  inputs: readonly { file: string; layout: RecordLayout }[];
  chunks(signal: AbortSignal): AsyncIterable<Chunk>;
  fractionOf(read: number): number | undefined;
}

const STDIN = '<stdin>';

function layoutText(layout: RecordLayout): string {
  if (layout.format !== 'csv') return layout.format === 'jsonl' ? 'JSON Lines' : 'lines of text';
  const names = layout.header ? `: ${printable(layout.header.join(', '), 500)}` : '';
  return `CSV separated by ${JSON.stringify(layout.delimiter)}, with ${countOf(layout.width, 'column')}${names}`;
}

async function openFiles(given: string[], read: CsvOptions, signal: AbortSignal): Promise<Opened> {
  if (given.includes('-')) refuse('- stands for stdin, and must be the only input');
  const paths = await expandInputs(given);
  let fraction = 0;
  const end = showInspection(paths.length, () => fraction);
  const inputs = await inspectInputs(paths, read, { signal, onProgress: (done) => (fraction = done) }).finally(end);
  await throwIfAborted(signal);
  const source = new FileSource({ inputs, paths, earlier: 0 }, { read, showsProgress: true });
  return {
    inputs,
    chunks: (stop) => source.chunks(0, stop) as AsyncIterable<Chunk>,
    fractionOf: (count) => source.fractionOf(count),
  };
}

/** It can be read only once, so the chunk that tells the layout is kept. */
async function openStdin(read: CsvOptions, signal: AbortSignal): Promise<Opened> {
  const file = new RecordFile(Object.assign(process.stdin, { path: STDIN }), read);
  const chunks = file.chunks(signal);
  const first = await chunks.next().catch(async (error: unknown) => {
    await throwIfAborted(signal);
    refuse(messageOf(error), error);
  });
  return {
    inputs: [{ file: STDIN, layout: file.layout as RecordLayout }],
    async *chunks() {
      if (!first.done) yield first.value;
      yield* chunks;
    },
    fractionOf: () => undefined,
  };
}

export async function checkCommand(given: string[], flags: ReadFlags & { json?: boolean }): Promise<number> {
  const read = readOptions(flags);
  const signal = onInterrupt('Stopping.');
  const opened = await (given.join() === '-' ? openStdin(read, signal) : openFiles(given, read, signal));
  if (!flags.json) for (const { file, layout } of opened.inputs) print(`${file}: ${layoutText(layout)}`);
  const tally = new RecordTally();
  const endProgress = showProgress(() => {
    const counts = tally.counts();
    return { ...counts, fraction: opened.fractionOf(counts.read) };
  });
  const stopped = await fromChunks((stop) => opened.chunks(stop))
    .drain({
      keepFailures: 0,
      onFailure: (failure) => tally.addFailure(failure),
      onProgress: ({ succeeded }) => (tally.succeeded = succeeded),
      signal,
    })
    .finally(endProgress)
    .then(() => undefined, explain);
  const summary = tally.summary();
  printReport(summary, flags.json);
  return stopped ?? (summary.failed > 0 ? EXIT.rejects : EXIT.clean);
}
