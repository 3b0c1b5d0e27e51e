import { fromAsync } from 'keepgoing';
import { type Collected, parseOrErrLater, type Row } from './orders.ts';

export type Source = Iterable<Row> | AsyncIterable<Row>;

/** A concurrent map whose results are taken one by one, in order. */
export async function streamOrders(source: Source, concurrency: number): Promise<Collected> {
  const { values, failures }: Collected = { values: [], failures: [] };
  for await (const result of fromAsync(source).map(parseOrErrLater, { concurrency }).results()) {
    if (result.ok) values.push(result.value);
    else failures.push(result.error);
  }
  return { values, failures };
}
