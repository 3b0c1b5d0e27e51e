// As exports.ts, for a library that never imports `keepgoing` itself, where most of these types are at home.
import { readCsv, readJsonl } from 'keepgoing/files';
import { defineJob, runJob } from 'keepgoing/jobs';
import { onQueue, serveQueue } from 'keepgoing/queue';
import { inThreads } from 'keepgoing/threads';

export const rows = readCsv('orders.csv', { columns: ['id'] }).map(({ id }) => Number(id), { timeout: 100 });
export const events = readJsonl('events.jsonl');
export const outcome = rows.partition();
export const results = rows.results();

export const job = defineJob({ read: { columns: ['id'] }, process: (records) => records.map(({ id }) => id) });
export const summary = runJob(job, { input: 'orders.csv', out: 'out' });

export const threaded = inThreads<(text: string) => number>('/work.js');
export const queued = onQueue<(text: string) => number>('work', { connection: { port: 6379 } });
export const worker = serveQueue('work', (text: string) => text.length, { connection: { port: 6379 } });
export const replies = threaded(['1']);
