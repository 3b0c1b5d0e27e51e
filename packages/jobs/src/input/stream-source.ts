import { crc32 } from 'node:zlib';
import { messageOf } from '@keepgoing/core/internal';
import type { FileChunk, RecordLayout, StreamReader } from '@keepgoing/files/internal';
import { refuse } from '../store/job-error.ts';
import { type Checkpoint, type Input, START_OVER } from '../store/state.ts';
import { chunkMaker } from './file-source.ts';
import { lasting, type RecordSource } from './record-source.ts';
import type { KeyFunction } from './records.ts';

interface Stream extends RecordSource {
  input: Input;
  /** Passes over the records that are done, refuses unless the mark was made of them, and says whether more follow. */
  skipTo(checkpoint: Checkpoint): Promise<boolean>;
  close: () => void;
}

/**
 * Opens a stream, and reads far enough to know its layout, unless a run has `saved` that. Its mark is the checksum of the
 * records that are done, which a resume must find again.
 */
export async function openStream(
  reader: StreamReader,
  key: KeyFunction | undefined,
  saved: RecordLayout | undefined,
  signal: AbortSignal | undefined,
): Promise<Stream> {
  const file = reader.open(reader.options, saved);
  const reading = lasting((stop) => file.chunks(stop));
  /** For the chunk in hand, and those before it that a checkpoint may yet fall in: the checksum of all texts up to each. */
  const summed: { first: number; sums: Uint32Array }[] = [];
  let chunk: FileChunk | undefined;
  let count = 0;
  let sum = 0;

  async function next(signal: AbortSignal | undefined): Promise<boolean> {
    chunk = await reading.next(signal);
    if (!chunk) return false;
    const sums = new Uint32Array(chunk.items.length);
    for (let offset = 0; offset < sums.length; offset++) sums[offset] = sum = crc32(`${chunk.rawAt(offset)}\n`, sum);
    summed.push({ first: count, sums });
    count += sums.length;
    return true;
  }

  async function readPast(index: number): Promise<void> {
    try {
      while (count <= index && (await next(signal))) summed.splice(0, summed.length - 2);
    } catch (error) {
      if (!signal?.aborted) refuse(`cannot read the job's source: ${messageOf(error)}`, error);
    }
  }

  function markAt(index: number): number | undefined {
    while ((summed[1]?.first ?? Infinity) < index) summed.shift();
    return summed[0]?.sums[index - 1 - summed[0].first];
  }

  await readPast(0);
  const input = { file: reader.file, bytes: 0, crc32: 0, layout: file.layout as RecordLayout };
  const recordsOf = chunkMaker(input, reader.options, key);
  return {
    input,
    markAt,
    async skipTo({ index, mark }) {
      await readPast(index);
      if (index === 0 || signal?.aborted || (count >= index && markAt(index) === mark)) return count > index;
      refuse(`the stream has changed within the records that are done. ${START_OVER}`);
    },
    async *chunks(firstIndex, signal) {
      for (; chunk; await next(signal)) yield recordsOf(chunk, Math.max(0, firstIndex - (count - chunk.items.length)));
    },
    close: reading.close,
  };
}
