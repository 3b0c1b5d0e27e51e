import { BAD_PRICE, bill, type Collected, isBillable, parse, type Row } from './orders.ts';

/** Map, filter, map as one loop. */
export function billByHand(rows: Row[]): Collected {
  const { values, failures }: Collected = { values: [], failures: [] };
  for (let index = 0; index < rows.length; index++) {
    const input = rows[index] as Row;
    const order = parse(input);
    if (!order) failures.push({ error: BAD_PRICE, input, index });
    else if (isBillable(order)) values.push(bill(order));
  }
  return { values, failures };
}

/** The least that a concurrent map can do: loops that share a counter. `task` gives nothing for a failed item. */
export async function mapByHand<T>(
  inputs: T[],
  concurrency: number,
  task: (input: T, index: number) => Promise<unknown>,
): Promise<unknown[]> {
  const values = new Array<unknown>(inputs.length);
  let next = 0;
  const loop = async (): Promise<void> => {
    for (let index = next++; index < inputs.length; index = next++) {
      values[index] = await task(inputs[index] as T, index);
    }
  };
  await Promise.all(Array.from({ length: concurrency }, loop));
  return values.filter((value) => value !== undefined);
}
