import type { Exit } from 'effect/Exit';
import type { Result as EffectResult } from 'effect/Result';
import type * as neverthrow from 'neverthrow';
import type { Result as Myth } from 'true-myth/result';
import type { Task } from 'true-myth/task';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { type Result, toResult } from '../index.ts';

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- a value of any type
declare const some: <T>() => T;
type Ours = Result<boolean, 'no'>;

test('the types of each library carry over', () => {
  expectTypeOf(toResult(some<neverthrow.Result<boolean, 'no'>>())).toEqualTypeOf<Ours>();
  expectTypeOf(toResult(some<Myth<boolean, 'no'>>())).toEqualTypeOf<Ours>();
  expectTypeOf(toResult(some<EffectResult<boolean, 'no'>>())).toEqualTypeOf<Ours>();
  expectTypeOf(toResult(some<Exit<boolean, 'no'>>())).toEqualTypeOf<Ours>();
  expectTypeOf(toResult(structuredClone(some<Ours>()))).toEqualTypeOf<Ours>();
  expectTypeOf(toResult(some<PromiseSettledResult<number>>())).toEqualTypeOf<Result<number>>();
  expectTypeOf(toResult(z.number().safeParse(1))).toEqualTypeOf<Result<number, z.ZodError<number>>>();
  expectTypeOf(toResult(v.safeParse(v.number(), 1))).toEqualTypeOf<
    Result<number, [v.NumberIssue, ...v.NumberIssue[]]>
  >();
});

test('a thenable gives a promise', () => {
  expectTypeOf(toResult(some<neverthrow.ResultAsync<boolean, 'no'>>())).toEqualTypeOf<Promise<Ours>>();
  expectTypeOf(toResult(some<Task<boolean, 'no'>>())).toEqualTypeOf<Promise<Ours>>();
  expectTypeOf(toResult(some<Ours | Promise<Ours>>())).toEqualTypeOf<Ours | Promise<Ours>>();
  // @ts-expect-error a Response has `ok`, but no value
  void toResult(new Response());
});
