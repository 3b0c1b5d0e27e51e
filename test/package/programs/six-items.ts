import { type Failure, from, fromAsync, PipelineError } from 'keepgoing';

const texts = ['1', '2', '3', 'a', 'b', 'c'];

function parse(text: string) {
  if (!/^\d+$/.test(text)) throw new RangeError(`not a number: ${text}`);
  return Number(text);
}

function show({ values, failures }: { values: unknown[]; failures: Failure[] }) {
  return { values, failures: failures.map(({ input, index, error }) => ({ input, index, error: String(error) })) };
}

async function thrownBy(toArray: () => number[] | Promise<number[]>) {
  try {
    return await toArray();
  } catch (error) {
    if (!(error instanceof PipelineError)) throw error;
    return { native: error instanceof AggregateError, errors: error.errors.map(String), ...show(error) };
  }
}

const sync = from(texts).map(parse);
const concurrent = fromAsync(texts).map(parse, { concurrency: 4 });

// @ts-expect-error The types are there: the values are numbers.
export const wrong: string[] = sync.partition().values;

async function main() {
  const both = {
    sync: { outcome: show(sync.partition()), thrown: await thrownBy(() => sync.toArray()) },
    concurrent: { outcome: show(await concurrent.partition()), thrown: await thrownBy(() => concurrent.toArray()) },
  };
  console.log(JSON.stringify(both));
}

void main();
