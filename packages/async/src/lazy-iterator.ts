import { addSuppressed, ignore, makeDisposable } from '@keepgoing/core/internal';
import { checkOptions, type Item, Queue, type Run, type Terminal } from '@keepgoing/streams/internal';
import { type AsyncPlan, launch } from './launch.ts';
import { ASYNC_RUN_CHECKS } from './policies/run-options.ts';
import { ownIterators } from './sources/source.ts';

type Step = IteratorResult<unknown>;

const finished = (): Step => ({ done: true, value: undefined });

/**
 * Written by hand because an async generator's `return()` waits behind a pending `next()`, and so could not stop it.
 * `mark` was made in the terminal that the user has called.
 */
export function iterateAsync(
  plan: AsyncPlan,
  terminal: Terminal,
  { mark, outer }: Partial<Pick<Run, 'mark' | 'outer'>>,
  options: object = {},
): AsyncIterableIterator<unknown> {
  checkOptions(options, ASYNC_RUN_CHECKS);
  const requests = new Queue<(step: Step | Promise<Step>) => void>();
  /** Fills only after a stop, when the run ends without waiting to be asked. */
  const ready = new Queue<Step>();
  let state: 'new' | 'running' | 'ended' = 'new';
  let left = false;
  let concluded = false;

  const enqueue = (request: (step: Step | Promise<Step>) => void): void => void requests.push(request);
  const accept = (item: Item): void => {
    if (left || (item.failure && terminal.strict)) return;
    const step = { done: false, value: terminal.present?.(item) } as const;
    const request = requests.shift();
    if (request) request(step);
    else ready.push(step);
  };
  const { run, done, resume } = launch(plan, terminal, options, { wants: () => requests.size > 0, accept });
  run.mark = mark;
  if (outer) run.outer = outer;

  /** The first to ask gets the run's error. */
  const lastStep = (): Promise<Step> => {
    const end = concluded ? done.catch(ignore) : done;
    concluded = true;
    return end.then(finished);
  };
  const onEnd = (): void => {
    state = 'ended';
    for (let request; (request = requests.shift());) request(lastStep());
  };
  done.then(onEnd, onEnd);

  const proceed = (): void => {
    if (state !== 'new') return resume();
    state = 'running';
    run.start();
  };

  const leave = (): Promise<Step> => {
    const step = lastStep();
    left = true;
    if (state !== 'ended') {
      run.leave();
      proceed();
    }
    return step;
  };

  const iterator: AsyncIterableIterator<unknown> = {
    next() {
      const step = left ? undefined : ready.shift();
      if (step) return Promise.resolve(step);
      if (state === 'ended') return lastStep();
      const promise = new Promise(enqueue);
      proceed();
      return promise;
    },
    return: leave,
    throw: (thrown: unknown) =>
      leave().then(
        () => Promise.reject(thrown),
        (error: unknown) => Promise.reject(addSuppressed(thrown, error)),
      ),
    [Symbol.asyncIterator]: () => iterator,
  };
  ownIterators.add(iterator);
  return makeDisposable(iterator, 'asyncDispose', () => leave().then(ignore));
}
