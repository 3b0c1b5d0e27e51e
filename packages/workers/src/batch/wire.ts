// Threads and queues share one format, so that an item fares the same on both.
import { types } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { deserializeError, err, messageOf, ok, type Result, serializeError } from '@keepgoing/core/internal';

export type Results = Result<unknown, unknown>[];

/** The `contents` at the positions in `failed` are serialized errors, and the others are values. */
type Reply = { contents: unknown[]; failed: number[] } | { defect: unknown };

/** Throws if one of `values` would not arrive as it is. */
export function packValues(values: unknown[]): Uint8Array {
  refuseInstances(values, new Set());
  return serialize(values);
}

export function unpackValues(request: Uint8Array): unknown[] {
  return deserialize(request) as unknown[];
}

/** The failure of a value that cannot be sent, or `undefined` if it can. */
export function refusal(value: unknown, what: 'item' | 'result'): Result<never> | undefined {
  try {
    packValues([value]);
    return undefined;
  } catch (cause) {
    const error = new Error(`the ${what} cannot be sent: ${messageOf(cause)}`, { cause });
    return err(Object.assign(error, { name: 'DataCloneError' }));
  }
}

export function packResults(results: Results): Uint8Array {
  try {
    return packAll(results);
  } catch {
    return packAll(results.map((result) => (result.ok && refusal(result.value, 'result')) || result));
  }
}

function packAll(results: Results): Uint8Array {
  const failed: number[] = [];
  const contents = results.map((result, position) => {
    if (result.ok) return result.value;
    failed.push(position);
    return serializeError(result.error);
  });
  refuseInstances(contents, new Set());
  return serialize({ contents, failed } satisfies Reply);
}

/** A reply that stops the run. */
export function packDefect(thrown: unknown): Uint8Array {
  return serialize({ defect: serializeError(thrown) } satisfies Reply);
}

/** Throws the defect, if that is what `bytes` hold. */
export function unpackResults(bytes: Uint8Array): Results {
  const reply = deserialize(bytes) as Reply;
  if ('defect' in reply) throw deserializeError(reply.defect);
  const results: Results = reply.contents.map((value) => ok(value));
  for (const position of reply.failed) results[position] = err(deserializeError(reply.contents[position]));
  return results;
}

/** V8 would copy an instance without its methods and private fields, and say nothing: a `URL` arrives as `{}`. */
function refuseInstances(value: unknown, seen: Set<object>): void {
  if (typeof value !== 'object' || value === null || seen.has(value)) return;
  seen.add(value);
  const prototype = Object.getPrototypeOf(value) as object | null;
  let children: Iterable<unknown> = [];
  if (Array.isArray(value)) children = value;
  // Not compared with `Object.prototype`, since each realm has its own.
  else if (!prototype || !Object.getPrototypeOf(prototype)) children = Object.values(value);
  else if (types.isMap(value) || types.isSet(value)) children = value;
  else if (!(types.isDate(value) || types.isRegExp(value) || types.isArrayBuffer(value) || ArrayBuffer.isView(value))) {
    throw new TypeError(`an instance of ${prototype.constructor.name || 'a class'} is not plain data`);
  }
  for (const child of children) refuseInstances(child, seen);
}
