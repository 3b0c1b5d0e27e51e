import { checkFunction, err, ignore, makeDisposable, type Result, wrongArgument } from '@keepgoing/core/internal';
import type { Failure, Outcome } from '@keepgoing/streams';
import { checkCount, checkOptions, listStages, terminals } from '@keepgoing/streams/internal';
import type { AsyncPipeline } from './async-pipeline.ts';
import { pipelineOf, planOf } from './from-async.ts';
import { Pushes } from './inbox/pushes.ts';
import { type AsyncPlan, launch } from './launch.ts';
import { ASYNC_RUN_CHECKS, type AsyncRunOptions } from './policies/run-options.ts';
import { bellFor } from './run/bell.ts';
import { silence } from './sources/silence.ts';
import type { Source } from './sources/source.ts';

/**
 * The run options of an inbox.
 *
 * @example
 * const options: InboxOptions = { capacity: 1000, maxConsecutiveFailures: 50 };
 */
export interface InboxOptions<E = unknown, I = unknown> extends AsyncRunOptions<E, I> {
  /** The most items that are pushed and not yet settled. Default 100,000. */
  capacity?: number | undefined;
}

/** `Symbol.asyncDispose`, named indirectly to compile for users whose `lib` lacks it. */
type AsyncDispose = Extract<SymbolConstructor[keyof SymbolConstructor & 'asyncDispose'], symbol>;

/**
 * A run that takes the items which are pushed to it. `await using` closes it.
 *
 * @example
 * const saving: Inbox<Row> = openInbox<Row>((rows) => rows.mapBatch(insert, { size: 100, maxWait: 10 }));
 */
export type Inbox<I, T = unknown, E = unknown> = Record<AsyncDispose, () => Promise<void>> & {
  /**
   * Resolves when the item is settled: to its values, or its first failure. It never rejects. If the inbox is full or
   * closed, or its run stops first, the failure's `stage` is `"inbox"`.
   */
  push(item: I): Promise<Result<T[], Failure<E | Error, I>>>;
  /** Resolves when there is room, or the inbox is closed. A `push` right after it is not refused as full. */
  ready(): Promise<void>;
  /** How many items are not settled yet. */
  readonly size: number;
  /** Settles as `drain` does, when the run ends. */
  readonly done: Promise<Omit<Outcome<T, E, I>, 'values'>>;
  /** Takes no more items, finishes those that it has, and gives `done`. */
  close(): Promise<Omit<Outcome<T, E, I>, 'values'>>;
};

function checkedPlan(pipeline: unknown, source: Source): AsyncPlan {
  const plan = planOf(pipeline);
  if (plan?.source !== source)
    wrongArgument('what build returns', 'a pipeline on the items that it is given', pipeline);
  for (const { kind, name, settings } of listStages(plan.last)) {
    if (kind === 'through' || kind === 'take')
      throw new TypeError(`an inbox answers every item, so it cannot have the stage ${name}`);
    if (kind === 'mapBatch' && settings.maxWait === Infinity)
      throw new TypeError(`${name} needs a maxWait in an inbox, or an item would wait for others that may never come`);
  }
  return plan;
}

/**
 * Starts a run for work that is pushed, such as messages or requests. Its stages are unordered by default, and run in
 * the async context of this call.
 *
 * @example
 * const saving = openInbox((rows: AsyncPipeline<Row, never, Row>) => rows.mapBatch(insert, { size: 100, maxWait: 10 }));
 * consumer.on('message', async (message) => ((await saving.push(message.body)).ok ? message.ack() : message.nack()));
 */
export function openInbox<I, T = unknown, E = unknown>(
  build: (items: AsyncPipeline<I, never, NoInfer<I>>) => AsyncPipeline<T, E>,
  options: InboxOptions<NoInfer<E>, NoInfer<I>> = {},
): Inbox<I, T, E> {
  checkFunction('build', build);
  checkOptions(options, { ...ASYNC_RUN_CHECKS, capacity: (name, value) => checkCount(name, value, 1) });
  const pushes = new Pushes(options.capacity ?? 100_000);
  const source = { open: () => pushes };
  const plan = checkedPlan(build(pipelineOf(source, { ordered: false })), source);
  const { run, done } = launch(plan, terminals.drain, options as InboxOptions, pushes);
  pushes.run = run;

  // Whoever pushes, closes or aborts only rings, so that no callback runs in their async context.
  const ring = bellFor(() => run.scheduler.resumeAll());
  run.start(bellFor);

  const inbox = {
    push(item: I) {
      const refusal = pushes.refusalOf(item);
      silence([item]);
      if (refusal) return Promise.resolve(err(refusal));
      ring();
      return pushes.add(item);
    },
    ready: () => pushes.ready(),
    get size() {
      return pushes.size;
    },
    done,
    close() {
      pushes.close();
      ring();
      return inbox.done;
    },
  };
  return makeDisposable(inbox, 'asyncDispose', () => inbox.close().then(ignore)) as never;
}
