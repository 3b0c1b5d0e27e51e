import { fromAsync } from 'keepgoing';
import { onQueue, serveQueue } from 'keepgoing/queue';

const options = { connection: process.argv[2] };
const worker = await serveQueue('numbers', (text) => BigInt(text), options);
const parse = onQueue('numbers', options);
const { values, failures } = await fromAsync(['1', 'x', '3']).mapBatch(parse, { size: 2 }).partition();
console.log(values.join(), failures.map(({ error }) => error.name).join());
await parse.close();
await worker.close();
