import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import type { ServeOptions } from '../src/queue.ts';
import { eventually, startNode } from './harness.ts';

const script = fileURLToPath(new URL('serve.js', import.meta.url));

/** A process that serves the queue `work` with the function in work.js. */
export async function startWorkerProcess(options: ServeOptions) {
  const worker = startNode([script, 'work', JSON.stringify(options)]);
  await eventually(() => expect(worker.output.stdout).toContain('ready'));
  return worker;
}

/** Starts another worker process whenever one dies, as systemd or Kubernetes would. */
export function superviseWorker(options: ServeOptions) {
  const state = { deaths: 0 };
  let running = true;
  const start = () => {
    void startNode([script, 'work', JSON.stringify(options)]).ended.then(() => {
      if (!running) return;
      state.deaths++;
      start();
    });
  };
  start();
  onTestFinished(() => void (running = false));
  return state;
}
