import { describe, expect, test, vi } from 'vitest';
import { err, getSuppressed, ok, withResource } from '../index.ts';
import { A, B, thrownBy } from '../../test/fixtures.ts';
import { raise } from '../../../../test/values.ts';

type Step = (resource?: unknown) => unknown;
const now = (step: Step) => step;
const later = (step: Step) => async (resource?: unknown) => step(await resource);
const modes = [now, later];
const mixes = modes.flatMap((a) => modes.flatMap((b) => modes.map((c) => [a, b, c] as const)));

describe.each(mixes)('acquire %o, body %o, release %o', (a, b, c) => {
  const start = (body: Step, release: Step, acquire: Step = () => 'db') =>
    withResource(a(acquire), b(body), c(release));
  const run = async (...steps: Parameters<typeof start>) => start(...steps);

  test('releases after the body, and is async only if a step is', async () => {
    const log: string[] = [];
    const outcome = start(
      (db) => log.push(`use ${db}`),
      (db) => log.push(`release ${db}`),
    );
    expect(outcome instanceof Promise).toBe([a, b, c].includes(later));
    expect(await outcome).toBe(1);
    expect(log).toEqual(['use db', 'release db']);
  });

  test('releases once when the body throws', async () => {
    const release = vi.fn();
    await expect(run(() => raise(undefined), release)).rejects.toBeUndefined();
    expect(release).toHaveBeenCalledOnce();
  });

  test.each([raise, err])('fails with the error of the release (%o)', async (fail) => {
    await expect(
      run(
        () => 1,
        () => fail('stuck'),
      ),
    ).rejects.toBe('stuck');
    await expect(
      run(
        () => ok(1),
        () => fail('stuck'),
      ),
    ).rejects.toBe('stuck');
  });

  test('if both fail, the error of the body carries the other', async () => {
    const [thrown, returned] = [new A(), new A()];
    await expect(
      run(
        () => raise(thrown),
        () => raise('stuck'),
      ),
    ).rejects.toBe(thrown);
    await expect(
      run(
        () => err(returned),
        () => raise('stuck'),
      ),
    ).resolves.toEqual(err(returned));
    expect([thrown, returned].map(getSuppressed)).toEqual([['stuck'], ['stuck']]);
  });

  test.each([raise, err])('throws both if the first can carry nothing (%o)', async (fail) => {
    await expect(
      run(
        () => fail('odd'),
        () => raise('stuck'),
      ),
    ).rejects.toHaveProperty('errors', ['odd', 'stuck']);
  });

  test.each([raise, err])('runs nothing else if acquiring fails (%o)', async (fail) => {
    const step = vi.fn();
    await expect(run(step, step, () => fail(new B()))).rejects.toThrow(B);
    expect(step).not.toHaveBeenCalled();
  });
});

test('by default calls Symbol.dispose, or else awaits Symbol.asyncDispose', async () => {
  const both = { [Symbol.dispose]: vi.fn(), [Symbol.asyncDispose]: vi.fn() };
  expect(
    withResource(
      () => ok(both),
      (resource) => resource === both,
    ),
  ).toBe(true);
  expect(both[Symbol.dispose].mock.contexts).toEqual([both]);
  expect(both[Symbol.asyncDispose]).not.toHaveBeenCalled();
  await expect(
    withResource(
      () => ({ [Symbol.asyncDispose]: async () => raise('stuck') }),
      () => 1,
    ),
  ).rejects.toBe('stuck');
});

test('refuses a resource that it could not release, before the body runs', () => {
  const body = vi.fn();
  expect(thrownBy(() => withResource(() => 5 as never, body))).toEqual(
    new TypeError('the resource must be disposable, or come with a release; received 5'),
  );
  expect(body).not.toHaveBeenCalled();
});

test('checks its arguments before it acquires', () => {
  const acquire = vi.fn();
  expect(() => withResource({} as never, acquire, acquire)).toThrow('acquire must be a function; received {}');
  expect(() => withResource(acquire, 1 as never, acquire)).toThrow('body must be a function; received 1');
  expect(() => withResource(acquire, acquire, 'close' as never)).toThrow(
    'release must be a function; received "close"',
  );
  expect(acquire).not.toHaveBeenCalled();
});
