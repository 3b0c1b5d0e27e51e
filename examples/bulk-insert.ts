// Inserts 1,000 orders in batches of 250. One of them makes the database refuse its whole batch.
import { formatSummary, fromAsync } from 'keepgoing';

interface Order {
  id: number;
  quantity: number;
}

const table: Order[] = [];
let statements = 0;

/** Stands in for one INSERT statement. It stores every row or none, which is what makes `isolate` safe. */
function insertAll(rows: Order[]): Promise<void> {
  statements++;
  if (rows.some((row) => row.quantity < 1)) return Promise.reject(new Error('a row violates quantity > 0'));
  table.push(...rows);
  return Promise.resolve();
}

function* readOrders(): Generator<Order> {
  for (let id = 1; id <= 1000; id++) yield { id, quantity: id === 618 ? -1 : 1 + (id % 5) };
}

const { failures, summary } = await fromAsync(readOrders())
  .mapBatch(insertAll, { name: 'insert', size: 250, concurrency: 2, isolate: true })
  // A real database needs a `service` too, so that an outage fails no row: see backfill.ts.
  .drain({ maxFailures: 10 });

console.log(formatSummary(summary));
for (const { input } of failures) console.log('not stored:', JSON.stringify(input));
console.log(`${table.length} rows stored by ${statements} statements`);
