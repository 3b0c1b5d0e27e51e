/**
 * Lets anyone wake a run, which then goes on in its own async context, such as that of an `AsyncLocalStorage`. The
 * handler of a promise runs in the context in which it was attached, whoever resolves it. So call this in the run's
 * own context. It keeps no process alive.
 */
export function bellFor(heard: () => void): () => void {
  let ring: () => void;
  const listen = (): void => {
    void new Promise<void>((resolve) => (ring = resolve)).then(() => {
      listen();
      heard();
    });
  };
  listen();
  return () => ring();
}
