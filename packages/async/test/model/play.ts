import { err } from '@keepgoing/core';
import type { Failure, PipelineError, Progress } from '@keepgoing/streams';
import { type AsyncContext, type AsyncPipeline, defineService, fromAsync, fromBatches } from '../../src/index.ts';
import { sleep, until } from '../clock.ts';
import { type Act, actFor, childrenOf, retriesOf, type Scenario, type StageSpec, timeoutOf } from './scenario.ts';
import { raise } from '../../../../test/values.ts';

type Paths = AsyncPipeline<string>;

export const SOURCE_ERROR = new Error('source');

function serviceOf({ kind, service }: StageSpec) {
  if (!service || kind === 'recover' || kind === 'mapError') return undefined;
  return defineService({
    concurrency: service,
    outageTimeout: 0,
    blame: () => 'flaky',
    rateLimit: { limit: 5, interval: 7 },
  });
}

/** Runs a scenario on the real scheduler, and notes what its callbacks and its consumer saw. */
export async function play(scenario: Scenario) {
  const controller = new AbortController();
  const log = {
    pulled: 0,
    closes: 0,
    sourceEnded: false,
    running: 0,
    /** Rules that a callback saw broken. */
    violations: [] as string[],
    /** The errors that were raised and that no retry or recover has made up for, by stage and path. */
    openErrors: new Map<string, unknown[]>(),
    /** The paths for which each stage has succeeded. */
    passed: scenario.stages.map(() => new Set<string>()),
    /** What the consumer got: a path, or a failure. */
    seen: [] as (string | Failure)[],
    hooked: [] as Failure[],
    counts: undefined as Progress | undefined,
    error: undefined as PipelineError | undefined,
    left: false,
  };
  const isStopped = () => log.left || controller.signal.aborted;

  function next(): IteratorResult<string> {
    if (isStopped() && scenario.source !== 'slow') log.violations.push('pulled after a stop');
    if (log.pulled < scenario.length) return { value: String(log.pulled++) };
    log.sourceEnded = true;
    return scenario.sourceThrows ? raise(SOURCE_ERROR) : { done: true, value: undefined };
  }
  const close = () => ({ done: true as const, value: log.closes++ });
  const changing = (change: (path: string) => unknown) => () => {
    const step = next();
    return step.done ? step : { value: change(step.value) };
  };
  const sync = (step: () => unknown) => ({ [Symbol.iterator]: () => ({ next: step, return: close }) }) as never;
  const async = (step: () => unknown) => ({ [Symbol.asyncIterator]: () => ({ next: step, return: close }) }) as never;
  const sources = {
    sync: () => fromAsync(sync(next)),
    async: () => fromAsync(async(async () => next())),
    slow: () => fromAsync(async(() => sleep(2).then(next))),
    batches: () => fromBatches(async(async () => changing((path) => [path])())),
    promises: () => fromAsync(sync(changing((path) => Promise.resolve(path)))),
  };

  function addStage(pipeline: Paths, spec: StageSpec, place: number): Paths {
    const { kind, concurrency, buffer, ordered, rateLimit, size, maxWait } = spec;
    const timeout = timeoutOf(spec);
    const retries = retriesOf(spec);
    const options = {
      concurrency,
      buffer,
      ordered,
      rateLimit,
      timeout,
      service: serviceOf(spec),
      retry: retries && { retries, delay: 3, jitter: false },
    };
    let running = 0;

    /** Runs `finish` after the act's time, as one of the stage's calls. */
    const timed = <T>({ ms, heedsSignal }: Act, { signal }: AsyncContext, finish: () => T) => {
      if (isStopped() && kind !== 'mapError') log.violations.push(`${kind} was called after a stop`);
      if (running >= concurrency) log.violations.push(`${kind} ran more than ${concurrency} at once`);
      if (ms === 0) return finish();
      if (ms > (timeout ?? Infinity)) return sleep(ms, signal).then(finish);
      const count = (change: number) => ((running += change), (log.running += change));
      count(1);
      return sleep(ms, heedsSignal ? signal : undefined)
        .finally(() => count(-1))
        .then(finish);
    };
    const answer = (path: string, act: Act, mayThrow: boolean) => {
      const key = `${place} ${path}`;
      if (act.outcome === 'err' || act.outcome === 'throw') {
        const error = new Error(path);
        log.openErrors.set(key, [...(log.openErrors.get(key) ?? []), error]);
        return act.outcome === 'throw' && mayThrow ? raise(error) : err(error);
      }
      log.openErrors.delete(key);
      if (kind === 'filter' && act.outcome === 'other') return false;
      log.passed[place]!.add(path);
      return kind === 'flatMap' ? childrenOf(path, act) : path;
    };
    const callback = (path: string, context: AsyncContext) => {
      const act = actFor(spec, path, context.attempt);
      return timed(act, context, () => answer(path, act, true));
    };
    const batch = (paths: string[], context: AsyncContext) => {
      const acts = paths.map((path) => actFor(spec, path, context.attempt));
      if (paths.length > size) log.violations.push('a batch was too large');
      return timed(acts[0]!, context, () => paths.map((path, i) => answer(path, acts[i]!, false)));
    };
    const handler = (error: unknown, _: unknown, context: AsyncContext) => {
      const path = (error as Error).message;
      const act = actFor(spec, path, 1);
      return timed(act, context, () => {
        if (kind === 'mapError') return error;
        if (act.outcome !== 'pass') return err(error);
        for (const key of log.openErrors.keys()) if (key.endsWith(` ${path}`)) log.openErrors.delete(key);
        return path;
      });
    };
    async function* same(paths: AsyncIterable<string>) {
      yield* paths;
    }

    if (kind === 'take') return pipeline.take(size);
    if (kind === 'through') return pipeline.through(same);
    if (kind === 'mapBatch') return pipeline.mapBatch(batch, { ...options, size, maxWait }) as Paths;
    if (kind === 'recover' || kind === 'mapError') return pipeline[kind as 'recover'](handler, options) as Paths;
    return pipeline[kind as 'map'](callback, options) as Paths;
  }

  async function consume() {
    const pipeline = scenario.stages.reduce(addStage, sources[scenario.source]() as Paths);
    const options = {
      maxFailures: scenario.maxFailures,
      signal: controller.signal,
      onFailure: (failure: Failure) => log.hooked.push(failure),
      onProgress: (counts: Progress) => (log.counts = counts),
    };
    if (scenario.collects) {
      const { values } = await pipeline
        .partition(options)
        .catch((error: unknown) => (log.error = error as PipelineError));
      log.seen = [...(values as string[]), ...log.hooked];
      return;
    }
    for await (const result of pipeline.results(options)) {
      log.seen.push(result.ok ? result.value : result.error);
      if (scenario.consumerMs) await sleep(scenario.consumerMs);
      if ((log.left = log.seen.length === scenario.breakAfter)) break;
    }
  }

  const timer = scenario.abortAt === undefined ? undefined : setTimeout(() => controller.abort(), scenario.abortAt);
  await until(consume().catch((error: unknown) => (log.error = error as PipelineError)));
  clearTimeout(timer);
  return log;
}
