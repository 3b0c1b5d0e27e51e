// The work of the in-memory suites. It is light, so that the libraries' own cost shows.
import { err, type Err } from 'keepgoing';
import { type Trial, trial } from '../suite.ts';
import { checkSame } from './same.ts';

export interface Row {
  id: number;
  price: string;
  quantity: number;
}

export interface Order {
  id: number;
  total: number;
}

export interface Invoice {
  id: number;
  due: number;
}

/** What every contender keeps of a failure. */
export interface Failed {
  error: unknown;
  input: unknown;
  index: number;
}

export interface Collected {
  values: unknown[];
  failures: Failed[];
}

const NO_PRICE = 'n/a';
export const BAD_PRICE = 'the price is not a number';

/** One row in a hundred has a bad price. */
export function makeRow(id: number): Row {
  return { id, price: id % 100 === 37 ? NO_PRICE : `${(id * 7) % 500}.25`, quantity: id % 10 };
}

function makeRows(count: number): Row[] {
  return Array.from({ length: count }, (_, id) => makeRow(id));
}

export async function* generate<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

/** Gives nothing for a bad row, which each contender turns into its own kind of failure. */
export function parse(row: Row): Order | undefined {
  const price = Number(row.price);
  return Number.isNaN(price) ? undefined : { id: row.id, total: price * row.quantity };
}

export function parseOrErr(row: Row): Order | Err<string> {
  return parse(row) ?? err(BAD_PRICE);
}

export async function parseOrErrLater(row: Row): Promise<Order | Err<string>> {
  return parse(row) ?? err(BAD_PRICE);
}

/** For peers without a failure channel. A list on the side is their cheapest way: no throw, and no wrapper. */
export function parseOrNote(input: Row, index: number, failures: Failed[]): Order | undefined {
  const order = parse(input);
  if (!order) failures.push({ error: BAD_PRICE, input, index });
  return order;
}

export function isBillable(order: Order | undefined): order is Order {
  return order !== undefined && order.total > 0;
}

export function bill(order: Order): Invoice {
  return { id: order.id, due: Math.round(order.total * 120) };
}

type Collect = (rows: Row[]) => Collected | Promise<Collected>;

// The expected values are made without `parse` and `bill`. V8 would see those functions' objects survive, and from
// then on put them all straight into the old generation.
function collecting(count: number, collect: Collect, expect: (good: Row[]) => object[]): Trial {
  const rows = makeRows(count);
  const values = expect(rows.filter(({ price }) => price !== NO_PRICE));
  const failures = rows
    .filter(({ price }) => price === NO_PRICE)
    .map((input) => ({ error: BAD_PRICE, input, index: input.id }));
  return trial({
    items: count,
    run: () => collect(rows),
    check(collected) {
      checkSame(collected.values, values);
      checkSame(collected.failures, failures);
    },
  });
}

/** A trial of `parse` alone. */
export function parsing(count: number, collect: Collect): Trial {
  return collecting(count, collect, (good) =>
    good.map(({ id, price, quantity }) => ({ id, total: Number(price) * quantity })),
  );
}

/** A trial of map, filter, map: `parse`, `isBillable`, `bill`. */
export function billing(count: number, collect: Collect): Trial {
  return collecting(count, collect, (good) =>
    good
      .filter(({ quantity }) => quantity > 0)
      .map(({ id, price, quantity }) => ({ id, due: Number(price) * quantity * 120 })),
  );
}
