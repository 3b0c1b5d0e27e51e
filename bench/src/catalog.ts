import type { Suite } from './suite.ts';

/** Every suite, in the order of the page. */
export const SUITES: Record<string, () => Promise<{ default: Suite }>> = {
  failure: () => import('./suites/failure.ts'),
  'failure-memory': () => import('./suites/failure-memory.ts'),
  'failing-sync': () => import('./suites/failing-sync.ts'),
  'failing-async': () => import('./suites/failing-async.ts'),
  wrappers: () => import('./suites/wrappers.ts'),
  array: () => import('./suites/array.ts'),
  generator: () => import('./suites/generator.ts'),
  concurrent: () => import('./suites/concurrent.ts'),
  streaming: () => import('./suites/streaming.ts'),
  io: () => import('./suites/io.ts'),
  csv: () => import('./suites/csv.ts'),
  jsonl: () => import('./suites/jsonl.ts'),
  job: () => import('./suites/job.ts'),
  items: () => import('./suites/items.ts'),
  concurrency: () => import('./suites/concurrency.ts'),
  'streaming-memory': () => import('./suites/streaming-memory.ts'),
  threads: () => import('./suites/threads.ts'),
  queue: () => import('./suites/queue.ts'),
  bundle: () => import('./suites/bundle.ts'),
};

/** The choice of that name, or an error that lists the names. Backticks, which a shell would run, may be left out. */
export function pick<T>(what: string, choices: Record<string, T>, name: string | undefined): T {
  const plain = (text?: string): string | undefined => text?.replaceAll('`', '');
  for (const [key, choice] of Object.entries(choices)) if (plain(key) === plain(name)) return choice;
  const names = Object.keys(choices).map((key) => JSON.stringify(plain(key)));
  throw new RangeError(`the ${what} must be one of ${names.join(', ')}; received ${JSON.stringify(name)}`);
}

export async function loadSuite(name: string | undefined): Promise<Suite> {
  return (await pick('suite', SUITES, name)()).default;
}
