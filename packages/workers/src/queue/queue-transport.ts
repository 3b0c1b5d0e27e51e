import type { Transport } from '../batch/dispatcher.ts';
import { QueueLink, type QueueSettings } from './queue-link.ts';

/** How long an aborted batch waits for Redis to confirm that it is withdrawn. */
const withdrawalTimeout = 1000;

/** Connects for the first batch, and tries again for a later one if that failed. */
export function queueTransport(settings: QueueSettings): Transport {
  let opening: Promise<QueueLink> | undefined;

  async function send(request: Uint8Array, signal: AbortSignal): Promise<Uint8Array | Error> {
    opening ??= QueueLink.open(settings).catch((error: unknown) => {
      opening = undefined;
      throw error;
    });
    return (await opening).send(request, signal);
  }

  return {
    send: (request, signal) => untilAborted(send(request, signal), signal),
    async close() {
      const link = await opening?.catch(() => undefined);
      await link?.close();
    },
  };
}

/** A Redis that is away must not hold up a stop. Workers drop a batch that nobody waits for, so none is left over. */
async function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  let giveUp = (): void => undefined;
  try {
    return await new Promise((resolve, reject) => {
      giveUp = () => (timer = setTimeout(reject, withdrawalTimeout, signal.reason));
      signal.addEventListener('abort', giveUp);
      work.then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', giveUp);
  }
}
