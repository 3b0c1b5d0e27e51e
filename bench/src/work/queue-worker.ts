// The worker process of the queue suite. Its arguments are the queue's name and the connection, as JSON.
import { Worker } from 'bullmq';
import { serveQueue } from 'keepgoing/queue';
import { parse, parseOrErr, type Row } from './orders.ts';

const [name, json = ''] = process.argv.slice(2);
const options = { connection: JSON.parse(json) as { host: string; port: number }, concurrency: 8 };
const ready =
  name === 'keepgoing'
    ? serveQueue(name, parseOrErr, options)
    : new Worker<Row[]>('bare', async (job) => job.data.map(parse), options).waitUntilReady();
void ready.then(() => console.log('ready'));
