import { err, from, fromAsync, mapConcurrent, recover, rethrow, safe } from 'keepgoing';
import type { Failure, Result, TimeoutError, ValidationError } from 'keepgoing';
import { readCsv, type RecordError } from 'keepgoing/files';
import pMap, { pMapSkip } from 'keepgoing/p-map';
import { inThreads } from 'keepgoing/threads';
import { z } from 'zod';
import { typeOf } from './same.js';

class NotFound extends Error {
  readonly status = 404;
}

const parse = rethrow((text: string) => (text ? Number(text) : err('empty')));
const find = rethrow(async (id: number) => (id > 0 ? { id } : err('negative')), NotFound);

// The errors add up stage by stage, exactly.
const parsed = from(['1', '']).map(parse).partition();
typeOf(parsed.values).is<number[]>(true);
typeOf(parsed.failures).is<Failure<'empty', string>[]>(true);

const found = await fromAsync(['1', '']).map(parse).map(find, { concurrency: 4 }).partition();
typeOf(found.values).is<{ id: number }[]>(true);
typeOf(found.failures).is<Failure<'empty' | 'negative' | NotFound, string>[]>(true);
// @ts-expect-error A wider union is not the same.
typeOf(found.failures).is<Failure<'empty' | 'negative' | Error, string>[]>(true);

// A plain callback adds Error, and a timeout adds TimeoutError.
typeOf(from([1]).map(String).partition().failures).is<Failure<Error, number>[]>(true);
const timed = await mapConcurrent([1], find, { timeout: 100 });
typeOf(timed.failures).is<Failure<'negative' | NotFound | TimeoutError, number>[]>(true);
const timedStage = await fromAsync(['1']).map(parse, { timeout: 100 }).partition();
typeOf(timedStage.failures).is<Failure<'empty' | TimeoutError, string>[]>(true);

// @ts-expect-error A sync pipeline refuses a promise.
from([1]).map(async (id) => id);
// @ts-expect-error Also from a wrapped function.
from([1]).map(find);

// The wrappers read a declaration, and keep the parameters.
typeOf(safe(parse)).is<(text: string) => Result<number, 'empty'>>(true);
typeOf(await safe(find)(1)).is<Result<{ id: number }, 'negative' | NotFound>>(true);
typeOf(recover(parse, (error) => error)('')).is<number | 'empty'>(true);

// A DOM stream is a source, although these libs do not make it iterable. A zod schema is a stage.
declare const stream: ReadableStream<string>;
const Order = z.object({ id: z.coerce.number() });
const orders = await fromAsync(stream).validate(Order).partition();
typeOf(orders.values).is<{ id: number }[]>(true);
typeOf(orders.failures).is<Failure<ValidationError, string>[]>(true);

const rows = await readCsv(new Blob(['id\n1']).stream(), { columns: ['id'] }).partition({
  signal: AbortSignal.abort(),
});
typeOf(rows.values).is<{ id: string }[]>(true);
typeOf(rows.failures.map(({ error }) => error)).is<RecordError[]>(true);

const threaded = inThreads<(text: string) => Result<number, 'empty'>>(new URL('./parse.js', import.meta.url));
typeOf(await fromAsync(['1']).mapBatch(threaded, { size: 10 }).toArray()).is<number[]>(true);

typeOf(await pMap(['1'], (text) => (text ? text.length : pMapSkip))).is<number[]>(true);
