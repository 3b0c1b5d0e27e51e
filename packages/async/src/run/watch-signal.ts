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
