import { type Chunk, fromChunks } from '@keepgoing/async/internal';
import { messageOf } from '@keepgoing/core/internal';
import { type AnyOptions, describeLayout, RecordFile, type RecordLayout } from '@keepgoing/files/internal';
import {
  expandInputs,
  FileSource,
  inspectInputs,
  plainSummary,
  RecordTally,
  refuse,
  throwIfAborted,
} from '@keepgoing/jobs/internal';
import { FieldSuggestions } from '../display/field-suggestions.ts';
import { showInspection, showProgress } from '../display/progress.ts';
import { printReport } from '../display/report.ts';
import { EXIT, explain, onInterrupt } from '../shell/ending.ts';
import { type ReadFlags, readOptions } from '../shell/read-flags.ts';
import { print, printJson } from '../shell/terminal.ts';

/** Inputs whose layouts are known, and whose records are yet to be read. */
interface Opened {
  inputs: readonly { file: string; layout: RecordLayout }[];
  source: { chunks(from: 0, signal: AbortSignal): AsyncIterable<unknown>; fractionOf?(read: number): number };
}

const STDIN = '<stdin>';

async function openFiles(given: string[], read: AnyOptions, signal: AbortSignal): Promise<Opened> {
  if (given.includes('-')) refuse('- stands for stdin, and must be the only input');
  const paths = await expandInputs(given);
  const inputs = await inspectInputs(paths, read, { signal, inspecting: showInspection });
  return { inputs, source: new FileSource({ inputs, paths, earlier: 0 }, { read, showsProgress: true }) };
}

/** It can be read only once, so the chunk that tells the layout is kept. */
async function openStdin(read: AnyOptions, signal: AbortSignal): Promise<Opened> {
  const file = new RecordFile(Object.assign(process.stdin, { path: STDIN }), read);
  const chunks = file.chunks(signal);
  const first = await chunks.next().catch(async (error: unknown) => {
    await throwIfAborted(signal);
    refuse(messageOf(error), error);
  });
  async function* again(): AsyncIterable<Chunk> {
    if (!first.done) yield first.value;
    yield* chunks;
  }
  return { inputs: [{ file: STDIN, layout: file.layout as RecordLayout }], source: { chunks: again } };
}

export async function checkCommand(given: string[], { json, ...flags }: ReadFlags & { json?: boolean }): Promise<void> {
  const read = readOptions(flags);
  const signal = onInterrupt('Stopping.');
  const { inputs, source } = await (given.join() === '-' ? openStdin(read, signal) : openFiles(given, read, signal));
  if (!json) for (const { file, layout } of inputs) print(`${file}: ${describeLayout(layout)}`);
  const tally = new RecordTally();
  const endProgress = showProgress(() => {
    const counts = tally.counts();
    return { ...counts, fraction: source.fractionOf?.(counts.read) };
  });
  const suggestions = json || read.fields ? undefined : new FieldSuggestions();
  const stopped = await fromChunks(async function* (stop) {
    for await (const chunk of source.chunks(0, stop) as AsyncIterable<Chunk>) {
      suggestions?.see(chunk.originOf?.(0).location.file ?? '', chunk.items);
      yield chunk;
    }
  })
    .drain({
      keepFailures: 0,
      onFailure: (failure) => tally.addFailure(failure),
      onProgress: ({ succeeded }) => (tally.succeeded = succeeded),
      signal,
    })
    .finally(endProgress)
    .then(() => undefined, explain);
  const summary = tally.summary();
  if (json) printJson(plainSummary(summary));
  else printReport(summary);
  if (suggestions) print(...suggestions.lines());
  process.exitCode = stopped ?? (summary.failed > 0 ? EXIT.rejects : EXIT.clean);
}
