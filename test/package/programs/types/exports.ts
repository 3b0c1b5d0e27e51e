// A library built on keepgoing, with `declaration: true`. Each inferred type needs a name that its users can import.
import * as keepgoing from 'keepgoing';
import { attempt, combine, err, from, fromAsync, mapAll, mapConcurrent, ok, recover, rethrow, safe } from 'keepgoing';
import { sneaky, translator, tunnel, unchecked, withResource, wrapMethods } from 'keepgoing';
import { z } from 'zod';

const parse = (text: string) => (text ? Number(text) : err('empty'));
const load = async (id: number) => (id > 0 ? { id } : err('negative'));

export const wrapped = [safe(parse), rethrow(parse), sneaky(parse), unchecked(parse), recover(parse, () => 0)] as const;
export const wrappedAsync = [safe(load), rethrow(load, RangeError), unchecked(load), recover(load, () => 0)] as const;
export const methods = wrapMethods({ parse, load }, safe);
export const translate = translator().on(SyntaxError, RangeError);

export const result = attempt(() => parse('1')).map((id) => ({ id }));
export const bound = ok({ id: 1 }).bind('name', () => ok('one'));
export const combined = combine({ result, bound });

export const numbers = from(['1']).map(rethrow(parse));
export const loaded = fromAsync(['1']).validate(z.coerce.number()).map(load, { timeout: 100 });
export const outcome = numbers.partition();
export const drained = loaded.drain();
export const results = loaded.results();
export const { groups } = outcome.summary;
export const { issues } = new keepgoing.ValidationError([]);

// With a type parameter, the types that keepgoing computes stay unresolved.
export const safeOf = <A extends unknown[], R>(fn: (...args: A) => R) => safe(fn);
export const rethrowOf = <A extends unknown[], R>(fn: (...args: A) => R) => rethrow(fn, RangeError);
export const recoverOf = <R>(fn: () => R) => recover(fn, () => 0);
export const tunnelOf = <R>(fn: () => R) => tunnel(fn);
export const resourceOf = <R>(body: (id: number) => R) => withResource(() => 1, body, String);
export const pipelineOf = <T>(items: T[]) => from(items).map((item) => [item]);
export const asyncPipelineOf = <T, R>(items: T[], fn: (item: unknown) => R) => fromAsync(items).map(fn, { retry: 1 });
export const outcomeOf = <T, R>(items: T[], fn: (item: unknown) => R) => mapConcurrent(items, fn, { timeout: 100 });
export const valuesOf = <R>(fn: (id: number) => Promise<R>) => mapAll([1], fn);
