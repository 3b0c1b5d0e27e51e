import { messageOf } from '@keepgoing/core/internal';
import type { Piscina } from 'piscina';
import { crash, type Transport } from '../batch/dispatcher.ts';
import type { Notify } from '../batch/notice.ts';
import { loadPeer } from '../batch/peer.ts';
import type { ThreadData } from './thread-entry.ts';
import { packValues } from '../batch/wire.ts';

type Pool = Piscina<Uint8Array, Uint8Array>;

/** Threads start as batches need them, and an idle one does not keep the process alive. */
export function threadPool(file: string, threads: number, notify: Notify): Transport {
  const workerData: ThreadData = { file, loaded: new Uint8Array(new SharedArrayBuffer(1)) };
  let opening: Promise<Pool> | undefined;

  async function open(): Promise<Pool> {
    // Through `default`, since the CommonJS build sees no named export of piscina.
    const { Piscina } = (await loadPeer(import('piscina'), 'piscina')).default;
    const pool: Pool = new Piscina({
      // The build puts that file beside this code.
      filename: new URL('thread-entry.js', import.meta.url).href,
      workerData,
      minThreads: 0,
      maxThreads: threads,
      idleTimeout: Infinity,
      // With atomics, an idle thread's timers and sockets would stand still.
      atomics: 'disabled',
      recordTiming: false,
      stricterFIFO: true,
    });
    return pool.on('error', (error) => notify(`an idle thread died: ${messageOf(error)}`));
  }

  return {
    async send(request, signal) {
      const pool = await (opening ??= open());
      try {
        return await pool.run(request, { signal });
      } catch (cause) {
        // piscina replaces a lost thread only when a task comes in, so those that wait could wait for ever.
        if (pool.queueSize > 0) pool.run(packValues([])).catch(() => undefined);
        signal.throwIfAborted();
        if (Atomics.load(workerData.loaded, 0)) return crash(`the thread died: ${messageOf(cause)}`, { cause });
        throw new Error(`a thread died before it had loaded ${file}: ${messageOf(cause)}`, { cause });
      }
    },
    async close() {
      const pool = await opening?.catch(() => undefined);
      await pool?.destroy();
    },
  };
}
