import * as Cause from 'effect/Cause';
import * as Exit from 'effect/Exit';
import * as EffectResult from 'effect/Result';
import * as neverthrow from 'neverthrow';
import * as maybe from 'true-myth/maybe';
import * as myth from 'true-myth/result';
import * as task from 'true-myth/task';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { err, getSuppressed, ok, ThrownValueError, toResult } from '../index.ts';

type Make = (content: unknown) => unknown;
const convert = toResult as Make;

test.each<[string, Make, Make]>([
  ['neverthrow', neverthrow.ok, neverthrow.err],
  ['a ResultAsync', neverthrow.okAsync, neverthrow.errAsync],
  ['true-myth', myth.ok, myth.err],
  ["true-myth's Task", task.resolve, task.reject],
  ["Effect's Result", EffectResult.succeed, EffectResult.fail],
  ["Effect's Exit", Exit.succeed, Exit.fail],
  ['a clone', (value) => structuredClone(ok(value)), (error) => structuredClone(err(error))],
  ['a promise of ours', async (value) => ok(value), async (error) => err(error)],
])('%s keeps its side and its content', async (_, succeed, fail) => {
  for (const content of ['text', false, true, undefined, { ok: false }]) {
    expect(await convert(succeed(content))).toStrictEqual(ok(content));
    expect(await convert(fail(content))).toStrictEqual(err(content));
  }
});

test('safeParse gives the output, or the error of zod and the issues of valibot', () => {
  expect(toResult(z.coerce.number().safeParse('1'))).toStrictEqual(ok(1));
  expect(toResult(z.number().safeParse('1'))).toStrictEqual(err(expect.any(z.ZodError)));
  expect(toResult(v.safeParse(v.number(), 1))).toStrictEqual(ok(1));
  const tooSmall = v.safeParse(v.pipe(v.number(), v.minValue(2)), 1);
  expect(toResult(tooSmall)).toStrictEqual(err(tooSmall.issues));
});

test('a rejected entry of allSettled is an Error, as any throw is', async () => {
  const error = new RangeError('no');
  const entries = await Promise.allSettled([Promise.resolve(1), Promise.reject(error), Promise.reject('no')]);
  expect(entries.map((entry) => toResult(entry))).toStrictEqual([ok(1), err(error), err(expect.any(ThrownValueError))]);
  await expect(convert(Promise.reject(error))).rejects.toBe(error);
});

test("an Exit's defect or interruption is thrown, and no failure is lost", () => {
  const [first, bug] = [new Error('first'), new TypeError('bug')];
  const exit = (...causes: Cause.Cause<unknown>[]) =>
    Exit.failCause(Cause.fromReasons(causes.flatMap(({ reasons }) => reasons)));
  expect(toResult(exit(Cause.interrupt(), Cause.fail(first), Cause.fail('second')))).toStrictEqual(err(first));
  expect(() => toResult(exit(Cause.fail('lost'), Cause.die(bug)))).toThrow(bug);
  expect([first, bug].map(getSuppressed)).toEqual([['second'], ['lost']]);
  expect(() => toResult(Exit.interrupt())).toThrow('interrupted');
});

test('anything else is a TypeError', () => {
  const lookalikes = [new Response(), { success: true }, { status: 'rejected' }, { _tag: 'Failure' }, maybe.just(1)];
  for (const value of [...lookalikes, null, undefined, 'ok', []])
    expect(() => convert(value)).toThrow(/^result must be/);
});
