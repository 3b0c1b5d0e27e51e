import { err } from 'keepgoing';
import { defineJob } from 'keepgoing/jobs';

async function parse({ id, amount }: Record<'id' | 'amount', string>) {
  return /^\d+$/.test(amount) ? { id, amount: Number(amount), node: process.versions.node } : err('not a number');
}

export default defineJob({
  read: { columns: ['id', 'amount'] },
  process: (records) => records.map(parse, { concurrency: 2 }),
});
