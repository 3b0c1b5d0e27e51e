// One pipeline, on every core or on other machines.
//
// On threads:   npx jiti examples/workers.ts
// On a queue:   npx keepgoing worker examples/workers/factorize.ts --queue factorize --redis URL
//               npx jiti examples/workers.ts URL
import { fromAsync } from 'keepgoing';
import { onQueue } from 'keepgoing/queue';
import { inThreads } from 'keepgoing/threads';
import type factorize from './workers/factorize.ts';

const connection = process.argv[2];
const factorizeAll = connection
  ? onQueue<typeof factorize>('factorize', { connection })
  : inThreads<typeof factorize>(new URL('./workers/factorize.ts', import.meta.url));

try {
  const { values, failures } = await fromAsync([2 ** 32 + 1, 360, 0.5, 2 ** 43 - 1, -7, 2 ** 31 - 1])
    .mapBatch(factorizeAll, { size: 2, concurrency: 4 })
    .partition();
  for (const line of values) console.log(line);
  for (const { input, error } of failures) console.log(`${input} failed: ${String(error)}`);
} finally {
  await factorizeAll.close();
}
