import { isDeepStrictEqual } from 'node:util';
import type { Intake } from '../input/intake.ts';
import type { Ending, RecordSource } from '../input/record-source.ts';
import type { Answers } from '../ledgers/answers.ts';
import { RecordWriter, type Writing } from '../output/record-writer.ts';
import { markOf, notAtRest, type Pass, type State } from '../store/state.ts';
import type { Lease } from '../store/store.ts';
import type { JobPipeline } from './job-pipeline.ts';

const INTERVAL = 1000;
/** This many waiting characters do not wait for the clock. */
const DUE = 1 << 19;
/** The run holds back beyond this many, and when a commit has taken this many intervals. */
const MOST = 4 * DUE;
const LATE = 3;

/** What a pass is made of. */
export interface Parts extends Writing, JobPipeline {
  lease: Lease;
  source: RecordSource;
  intake: Intake;
  answers: Answers | undefined;
  /** After a failed write the writer no longer tells what the store holds, so the last checkpoint must stay the last. */
  broken: AbortController;
}

/**
 * Keeps the order that makes a checkpoint true: write, flush, save, then forget. It says when one is due, and when the run
 * must wait for it, so that memory and the work at risk stay small.
 */
export class Checkpointer {
  /** The latest that the store holds. */
  saved: Pass;
  readonly writer: RecordWriter;
  readonly #parts: Parts;
  readonly #watermark: () => number;
  readonly #resume: () => void;
  #timer: NodeJS.Timeout | undefined;
  #saving: Promise<void> | undefined;
  #missed = 0;

  /** The records below the `watermark` are whole. `resume` lets a run go on that has held back. */
  constructor(parts: Parts, watermark: () => number, resume: () => void) {
    this.saved = parts.state.retry ?? parts.state;
    this.writer = new RecordWriter(parts, parts.source.kept);
    this.#parts = parts;
    this.#watermark = watermark;
    this.#resume = resume;
    this.#timer = setInterval(() => (this.#saving ? this.#missed++ : this.#save()), INTERVAL);
  }

  /** The job's state, with the pass in its place. No checkpoint of a round's passes says that the round is at rest. */
  stateOf(pass = this.saved): State {
    const { state } = this.#parts;
    if (state.retry) return { ...state, retry: { ...state.retry, ...pass } };
    if (!state.round) return { ...state, ...pass };
    return notAtRest({ ...state, ...pass, summary: { ...pass.summary, unchanged: markOf(pass).unchanged ?? 0 } });
  }

  /** How many records are written or skipped. A retry knows that only at its end. */
  countRead(finished = this.saved.finished): number | undefined {
    const { state, source, intake } = this.#parts;
    if (!state.retry) return intake.read;
    return finished ? source.rejects : undefined;
  }

  hasRoom(): boolean {
    if (this.writer.isFull) this.write();
    const backlog = this.#parts.results.backlog();
    if (backlog >= DUE && this.#timer && !this.#saving) this.#save();
    return backlog < MOST && this.#missed < LATE;
  }

  /** Resolves when no checkpoint is under way, and none will begin by itself. */
  async stop(): Promise<void> {
    clearInterval(this.#timer);
    this.#timer = undefined;
    await this.#saving;
  }

  /** Writes the records below `watermark`. */
  write(watermark = this.#watermark()): void {
    if (this.#parts.broken.signal.aborted) return;
    try {
      const records = this.writer.write(watermark);
      this.#parts.intake.passed(this.writer.index);
      this.#parts.answers?.written(watermark, records);
    } catch (error) {
      this.#parts.broken.abort(error);
    }
  }

  /** Commits what is written. Never rejects. One call at a time. */
  async checkpoint(ending?: Ending): Promise<void> {
    if (ending === 'finished') this.write(this.writer.endOfKept);
    if (this.#parts.broken.signal.aborted) return;
    const { lease, source, encoder, results, answers } = this.#parts;
    const { index, tally, outage } = this.writer;
    const [finished, paused, last] = [ending === 'finished', ending === 'paused', ending !== undefined];
    const [before, mark] = [this.saved.checkpoint, source.markAt?.(index)];
    const isNews = finished || paused || index !== before.index || !isDeepStrictEqual(mark, before.mark);
    // The run goes on during the commit, so the checkpoint is taken down before it.
    const written = results.written();
    const columns = written.output.bytes > 0 ? encoder.columns : undefined;
    const pass: Pass = {
      finished,
      paused: paused || undefined,
      checkpoint: { index, ...written, columns, mark },
      summary: tally.summary(this.countRead(finished)),
      outage,
    };
    try {
      if (!isNews) await lease.logs.answers.flush();
      else if (await results.commit(this.stateOf(pass), last)) this.saved = pass;
      else return;
      await answers?.committed(index, last);
      await source.committed?.(index, ending);
    } catch (error) {
      this.#parts.broken.abort(error);
    }
  }

  #save(): void {
    this.write();
    this.#saving = this.checkpoint().then(() => {
      this.#saving = undefined;
      this.#missed = 0;
      // In a later turn, since a store that has failed answers at once and keeps its backlog.
      setImmediate(() => this.#timer && this.#resume());
    });
  }
}
