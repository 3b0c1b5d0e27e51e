// A job: check each order, then charge it. `pnpm start` runs it over orders.csv.
import { setTimeout as sleep } from 'node:timers/promises';
import { err } from 'keepgoing';
import { defineJob } from 'keepgoing/jobs';
import { z } from 'zod';

const CARD_LIMIT = 1000;

const Order = z.object({
  id: z.coerce.number().int(),
  email: z.email(),
  item: z.string().min(1),
  quantity: z.coerce.number().int().positive(),
  amount: z.coerce.number().positive(),
});

/** Stands in for a payment service: it takes a while, sometimes drops the first call, and declines large amounts. */
async function charge(id: number, amount: number, attempt: number, signal: AbortSignal): Promise<string | undefined> {
  await sleep(200, undefined, { signal });
  if (id % 7 === 0 && attempt === 1) throw new Error('connection reset');
  return amount <= CARD_LIMIT ? `receipt-${id}` : undefined;
}

export default defineJob({
  read: { columns: ['id', 'email', 'item', 'quantity', 'amount'] },
  process: (records) =>
    records.validate(Order, { name: 'check' }).map(
      async (order, { attempt, signal }) => {
        const receipt = await charge(order.id, order.amount, attempt, signal);
        return receipt ? { ...order, receipt } : err(`declined: ${order.amount} is over the card's limit`);
      },
      // A dropped call is worth another try. A declined card is not.
      { name: 'charge', concurrency: 4, retry: { retries: 2, when: (error) => error instanceof Error } },
    ),
});
