import { expect, test } from 'vitest';
import { err, ok, recover, safe, unchecked, wrapMethods } from '../index.ts';
import { A, B, half } from '../../test/fixtures.ts';
import { raise } from '../../../../test/values.ts';

class Base {
  inherited() {
    return half(1);
  }
}

class Client extends Base {
  #calls = 0;
  label = 'client';
  own = () => 'own';
  get calls() {
    return this.#calls;
  }
  set calls(calls) {
    this.#calls = calls;
  }
  count(by: number) {
    return (this.#calls += by);
  }
  countTwice() {
    return this.count(1) + this.count(1);
  }
  async fail(error: unknown) {
    return raise(error);
  }
  override toString() {
    return `${this.#calls} calls`;
  }
  toJSON() {
    return this.#calls;
  }
  *[Symbol.iterator]() {
    yield this.#calls;
  }
}

test('wraps own, inherited and async methods, with private fields intact', async () => {
  const { count, own, inherited, fail } = wrapMethods(new Client(), safe);
  expect([count(2), own(), inherited()]).toEqual([ok(2), ok('own'), err('odd')]);
  expect(await fail(new A())).toEqual(err(new A()));
});

test('applies a policy with arguments', async () => {
  const quiet = wrapMethods(new Client(), (method) => recover(method, () => null, A));
  await expect(quiet.fail(new A())).resolves.toBeNull();
  await expect(quiet.fail(new B())).rejects.toThrow(B);
  expect(() => wrapMethods(new Client(), (method) => unchecked(method, B)).inherited()).toThrow(B);
});

test('the object itself, and its calls to itself, stay unwrapped', () => {
  const client = new Client();
  expect(wrapMethods(client, safe).countTwice()).toEqual(ok(3));
  expect(client.count(1)).toBe(3);
});

test('fields and accessors are live in both directions', () => {
  const client = new Client();
  const view = wrapMethods(client, safe);
  view.calls = 5;
  client.label = 'renamed';
  expect([client.calls, view.calls, view.label]).toEqual([5, 5, 'renamed']);
});

test('the view looks like the object to the language', () => {
  const view = wrapMethods(new Client(), safe);
  expect(view).toBeInstanceOf(Client);
  expect(view.constructor).toBe(Client);
  expect([String(view), JSON.stringify(view), [...view]]).toEqual(['0 calls', '0', [0]]);
  expect(Object.keys(view)).toEqual(['label', 'own']);
  expect(view.count).toBe(view.count);
});

test('works on frozen objects and built-ins', () => {
  expect(wrapMethods(Object.freeze({ half }), safe).half(2)).toEqual(ok(1));
  expect(wrapMethods(new Map([[1, 'a']]), safe).get(1)).toEqual(ok('a'));
});

test('refuses wrong arguments', () => {
  expect(() => wrapMethods(null as never, safe)).toThrow('object must be an object; received null');
  expect(() => wrapMethods({}, 'safe' as never)).toThrow('wrapper must be a function; received "safe"');
});
