import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { aggregate, errorCode, findCause, recover, rethrow, safe, splitErrors, throwIf, translator } from '../index.ts';

const coded = (code: unknown) => Object.assign(new Error('failed'), { code });
const read = (path: string) => readFileSync(path, 'utf8');
const absent = `${import.meta.filename}.absent`;
const missing = errorCode('ENOENT');

test("the wrappers take one of Node's errors, and let the others through", () => {
  expect(safe(read, missing)(absent)).toMatchObject({ ok: false, error: { code: 'ENOENT' } });
  expect(safe(rethrow(read, missing))(absent).ok).toBe(false);
  expect(recover(read, () => '', missing)(absent)).toBe('');
  expect(() => safe(read, missing)(import.meta.dirname)).toThrow('EISDIR');
});

test('it stands wherever a class does', () => {
  const [found, other] = [coded('ENOENT'), coded('EACCES')];
  const outer = new Error('outer', { cause: found });
  expect(findCause(outer, missing)).toBe(found);
  expect(() => throwIf(outer, missing)).toThrow(found);
  expect(splitErrors(aggregate([found, other]), missing)).toMatchObject({
    matched: { errors: [found] },
    rest: { errors: [other] },
  });
  expect([found, other].map(translator().on(missing, ({ code }) => code))).toEqual(['ENOENT', other]);
});

test('it matches errors of any realm by the exact code, and nothing that is no error', () => {
  const foreign = runInNewContext('Object.assign(new Error(), { code: 5 })');
  const values = [foreign, coded('A'), coded('5'), coded(undefined), { code: 'A' }, 'A', null];
  expect(values.filter((value) => value instanceof errorCode('A', 5))).toEqual([foreign, coded('A')]);
});

test('it needs a code, and makes no error', () => {
  expect(() => errorCode()).toThrow('code must be a string or a number; received undefined');
  expect(() => errorCode(['A'] as never)).toThrow('received ["A"]');
  expect(() => Reflect.construct(missing, [])).toThrow('only matches errors');
});
