import { ignore } from '@keepgoing/core/internal';

const watchers = new WeakMap<AbortSignal, Set<() => void>>();

function notify(this: AbortSignal): void {
  for (const watcher of watchers.get(this) ?? []) watcher();
}

/** Returns what ends the watch. All runs on a signal share one listener, since Node warns of a leak at eleven. */
export function watchSignal(signal: AbortSignal, onAbort: () => void): () => void {
  const all = watchers.get(signal) ?? new Set();
  if (all.size === 0) signal.addEventListener('abort', notify);
  watchers.set(signal, all.add(onAbort));
  return () => {
    all.delete(onAbort);
    if (all.size === 0) signal.removeEventListener('abort', notify);
  };
}

/** Settles as `work` does, but rejects with the reason of `signal` once that has fired. It does not stop the work. */
export function untilAborted<T>(work: PromiseLike<T> | T, signal: AbortSignal): Promise<T> {
  let unwatch = ignore;
  return new Promise<T>((resolve, reject) => {
    Promise.resolve(work).then(resolve, reject);
    signal.throwIfAborted();
    unwatch = watchSignal(signal, () => reject(signal.reason));
  }).finally(unwatch);
}
