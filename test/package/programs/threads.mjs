import { deepEqual } from 'node:assert/strict';
import { URL } from 'node:url';
import { fromAsync } from 'keepgoing';
import { inThreads } from 'keepgoing/threads';

const double = inThreads(new URL('./double.mjs', import.meta.url), { threads: 1 });
deepEqual(await fromAsync([1, 2, 3]).mapBatch(double, { size: 2 }).toArray(), [2, 4, 6]);
await double.close();
