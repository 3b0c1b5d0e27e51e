import type { Failure, Item } from '@keepgoing/streams/internal';
import { Answers } from './folder/answers.ts';
import { flushFolder, isHeldOpen, outputPath } from './folder/folder.ts';
import { GrowingFile } from './folder/growing-file.ts';
import { cannotWrite } from './folder/job-error.ts';
import type { Pass, State } from './folder/state.ts';
import type { RecordSource } from './input/record-source.ts';
import type { JobPipeline } from './job-pipeline.ts';
import { OutageWatch } from './output/outage-watch.ts';
import { RecordWriter } from './output/record-writer.ts';

/** Where a pass writes. This is what tells a run from a retry, besides the source. */
export interface Target {
  out: string;
  lockLost: AbortSignal;
  /** That of the folder's run. */
  state: State;
  /** The pass so far: the run itself, or its retry. */
  from: Pass;
  rejectsPath: string;
  /** Called once the job has been found fit, and before any file is opened. */
  begin(): Promise<void>;
  save(pass: Pass): Promise<void>;
}

/** How a pass has ended. */
export type Ending = 'finished' | 'paused' | 'stopped';

/** Owns the files of a pass, and keeps the order that makes a checkpoint true: write, flush, save, then forget. */
export class Checkpointer {
  /** The latest that run.json holds. */
  saved: Pass;
  readonly answers: Answers | undefined;
  readonly #target: Target;
  readonly #source: RecordSource;
  readonly #files: GrowingFile[];
  readonly #writer: RecordWriter;
  readonly #outages: OutageWatch;
  /** After a failed write the writer no longer tells what the files hold, so the last checkpoint must stay the last. */
  readonly #broken = new AbortController();

  static async open(target: Target, source: RecordSource, pipeline: JobPipeline): Promise<Checkpointer> {
    const { out, state, from } = target;
    const files: GrowingFile[] = [];
    try {
      files.push(await GrowingFile.open(outputPath(out, state.outputFormat), from.checkpoint.output));
      files.push(await GrowingFile.open(target.rejectsPath, from.checkpoint.rejects));
      await flushFolder(out);
      return new Checkpointer(target, source, pipeline, files as [GrowingFile, GrowingFile]);
    } catch (error) {
      await Promise.all(files.map((file) => file.close()));
      throw error;
    }
  }

  private constructor(target: Target, source: RecordSource, pipeline: JobPipeline, files: [GrowingFile, GrowingFile]) {
    this.saved = target.from;
    this.answers = pipeline.remembers ? new Answers(target.out, target.state.checkpoint.index) : undefined;
    this.#target = target;
    this.#source = source;
    this.#files = files;
    this.#writer = new RecordWriter(target.from, ...files, pipeline.encoder, source.kept);
    this.#outages = new OutageWatch(pipeline.unserved, target.from.outage);
  }

  /** Aborts with the error of a write that has failed. */
  get broken(): AbortSignal {
    return this.#broken.signal;
  }

  /** Whether enough has gathered for a `commit`. */
  get isFull(): boolean {
    return this.#writer.isFull;
  }

  add(item: Item): void {
    this.#writer.add(item);
  }

  /** Of the records that are written. */
  counts(): { read: number; failed: number } {
    return this.#writer.tally.counts(this.#source.readBefore(this.#writer.index, this.saved.finished));
  }

  /** Writes the records below `watermark`. */
  commit(watermark: number): void {
    if (this.broken.aborted) return;
    const { out, lockLost } = this.#target;
    try {
      if (lockLost.aborted) cannotWrite(out, lockLost.reason);
      this.#writer.commit(watermark, this.#onRecord);
    } catch (error) {
      this.#broken.abort(error);
    }
  }

  /** Makes run.json count what is written. Never rejects. One call at a time. */
  async checkpoint(ending?: Ending): Promise<void> {
    if (ending === 'finished') this.commit(this.#writer.endOfKept);
    if (this.broken.aborted) return;
    const writer = this.#writer;
    const { index } = writer;
    const [finished, paused, last] = [ending === 'finished', ending === 'paused', ending !== undefined];
    const isNews = finished || paused || index !== this.saved.checkpoint.index;
    // The run goes on during the flush, so the checkpoint is taken down before it.
    const pass: Pass = {
      finished,
      paused: paused || undefined,
      checkpoint: writer.checkpoint(),
      summary: writer.tally.summary(this.#source.readBefore(index, finished)),
      outage: this.#outages.longest,
    };
    try {
      await this.answers?.flush();
      if (isNews) {
        for (const file of this.#files) await file.flush();
        await this.#target.save(pass);
        this.saved = pass;
      }
      await this.answers?.committed(index, last);
      await this.#source.committed?.({ index, finished, last });
    } catch (error) {
      // The checkpoint before stays true, and the next one tries again.
      if (last || !isHeldOpen((error as Error).cause)) this.#broken.abort(error);
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.#files, this.answers].map(async (file) => file?.close()));
  }

  readonly #onRecord = (failure: Failure | undefined): void => {
    this.#outages.see(failure);
    if (failure) this.answers?.noteReject(failure.index);
  };
}
