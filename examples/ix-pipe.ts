// An ix pipe in which some items fail, and the others still reach its end.
import { from } from 'ix/asynciterable';
import { distinct } from 'ix/asynciterable/operators';
import { err, ok, PipelineError, type Result } from 'keepgoing';
import { collectErrors, tryMap } from 'keepgoing/ix/asynciterable';

const prices = new Map([
  ['tea', 3],
  ['rice', 2],
  ['oil', 7],
]);

function priceOf(product: string): Promise<Result<number, string>> {
  const price = prices.get(product);
  return Promise.resolve(price === undefined ? err('not in the catalogue') : ok(price));
}

const totals = from(['tea:2', 'rice:5', 'tea:2', 'oil', 'salt:1', 'oil:3']).pipe(
  distinct(),
  tryMap(
    (line) => {
      const [product, count] = line.split(':');
      return product && count ? { product, count: Number(count) } : err('no count');
    },
    { name: 'parse' },
  ),
  tryMap(async ({ product, count }) => (await priceOf(product)).map((price) => `${product} ${price * count}`), {
    name: 'price',
    concurrency: 4,
  }),
  // Last in the pipe: it throws in place of ending, and an operator such as `buffer` would drop what it holds.
  collectErrors(),
);

try {
  for await (const total of totals) console.log(total);
} catch (error) {
  if (!(error instanceof PipelineError)) throw error;
  for (const failure of error.failures) console.log(failure.input, `failed at ${failure.stage}:`, failure.error);
}
