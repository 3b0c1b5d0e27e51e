import type { AsyncPipeline } from '@keepgoing/async';
import { fromChunks, planOf } from '@keepgoing/async/internal';
import { checkReadOptions } from './options.ts';
import { RecordFile } from './record-file.ts';
import { NAMELESS, type ReadSource } from './bytes/source.ts';
import type { Format, RecordLayout } from './reading/record-layout.ts';
import type { AnyOptions } from './reading/settings.ts';

/** A reader over a function that opens a stream, which a job can read again. */
export interface StreamReader {
  /** What locations call it, unless the stream has a `path`. */
  file: string;
  options: AnyOptions;
  /** Each reading of the result calls the function anew. `layout` is that of an earlier reading. */
  open(options: AnyOptions, layout?: RecordLayout): RecordFile;
}

const readers = new WeakMap<object, StreamReader>();

/** For jobs: the reader that a pipeline began with, if its source is a function. */
export function readerOf(pipeline: unknown): StreamReader | undefined {
  const source = planOf(pipeline)?.source;
  return source && readers.get(source);
}

/** What every reader does. Without a `format`, the name or the content tells it. */
export function read(source: ReadSource, options: AnyOptions, format?: Format): AsyncPipeline<never, never, never> {
  checkReadOptions(options, 'options', format);
  const open: StreamReader['open'] = (given, layout) => new RecordFile(source, given, layout ?? format);
  const file = open(options);
  const pipeline = fromChunks<never, never, never>((signal) => file.chunks(signal));
  if (typeof source === 'function') {
    readers.set(planOf(pipeline)?.source as object, { file: NAMELESS, options: { ...options }, open });
  }
  return pipeline;
}
