import type { Outcome } from '@keepgoing/streams';
import { checkOptions, drainTerminal } from '@keepgoing/streams/internal';
import { AsyncPipeline } from './async-pipeline.ts';
import { type AsyncPlan, launch, type Launch } from './launch.ts';
import { ASYNC_RUN_CHECKS, type AsyncRunOptions } from './policies/run-options.ts';
import type { Consumer, Ledger, Memory } from './run/consumer.ts';

/** The source and stages of a pipeline; nothing for any other value. */
export function planOf(pipeline: unknown): AsyncPlan | undefined {
  return AsyncPipeline.planOf(pipeline);
}

/** Runs like `drain`, and hands each value and failure to `consumer`. `accept` is first called in a later microtask. */
export function runInto(
  pipeline: AsyncPipeline<unknown>,
  consumer: Consumer,
  options: AsyncRunOptions,
  memory?: Memory,
  ledger?: Ledger,
): Pick<Launch, 'resume' | 'watermark'> & { done: Promise<Omit<Outcome<unknown>, 'values'>> } {
  checkOptions(options, ASYNC_RUN_CHECKS);
  const plan = planOf(pipeline) as AsyncPlan;
  const { run, done, resume, watermark } = launch(plan, drainTerminal, options, { ...consumer, memory, ledger });
  let started = false;
  queueMicrotask(() => {
    started = true;
    run.start();
  });
  return {
    done: done as Promise<Outcome<unknown>>,
    resume() {
      if (started) resume();
    },
    watermark,
  };
}
