import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { addSuppressed, err, getSuppressed, throwIf, translator, tunnel, unchecked, UncheckedError } from '../index.ts';
import { A, B, half, thrownBy } from '../../test/fixtures.ts';
import { raise } from '../../../../test/values.ts';

test('an error crosses foreign code and is caught by its class', () => {
  const parseAll = () => ['1', '{'].map(unchecked((text) => JSON.parse(text)));
  const carried = thrownBy(parseAll);
  expect(carried).toBeInstanceOf(UncheckedError);
  expect(() => throwIf(carried, RangeError, SyntaxError)).toThrow(SyntaxError);
  expect(() => tunnel(parseAll)).toThrow(SyntaxError);
});

test('an UncheckedError is never wrapped twice', () => {
  for (const twice of [unchecked(unchecked(half)), unchecked(unchecked(half), A)]) {
    expect(thrownBy(() => twice(1))).toMatchObject({ name: 'UncheckedError', cause: 'odd' });
  }
  const carried = new UncheckedError();
  expect(thrownBy(() => err(carried).get())).toBe(carried);
});

class MessageOnly extends Error {
  constructor(message: string) {
    super(`only ${message}`);
  }
}
function OldStyle(this: Error, message: string) {
  this.message = message;
}
OldStyle.prototype = Object.create(Error.prototype);

test.each([
  ['an error class', A, 'odd'],
  ['a built-in class', RangeError, 'odd'],
  ['a class of another realm', runInNewContext('TypeError'), 'odd'],
  ['a class that takes only a message', MessageOnly, 'only odd'],
  ['a constructor function', OldStyle, 'odd'],
])('wraps in %s, with the error as cause', (_, type, message) => {
  const thrown = thrownBy(() => unchecked(half, type)(1));
  expect(thrown).toBeInstanceOf(type);
  expect(thrown).toMatchObject({ message, cause: 'odd' });
});

test('wraps with a function', () => {
  function shout(error: unknown) {
    return `${error}!`;
  }
  expect(thrownBy(() => unchecked(half, shout)(1))).toBe('odd!');
  expect(() => unchecked(half, null as never)).toThrow('wrap must be a function; received null');
});

test('a wrap that throws does not lose the error', () => {
  expect(getSuppressed(thrownBy(() => unchecked(half, () => raise(new B()))(1)))).toEqual(['odd']);
});

test('tunnel passes values and other errors on, sync and async', async () => {
  const other = new A('', { cause: 'inner' });
  expect(tunnel(() => 1)).toBe(1);
  expect(thrownBy(() => tunnel(() => raise(other)))).toBe(other);
  await expect(tunnel(async () => 1)).resolves.toBe(1);
  await expect(tunnel(async () => half(1).get())).rejects.toBe('odd');
  expect(thrownBy(() => tunnel(() => err(undefined).get()))).toBeUndefined();
});

test('tunnel keeps what was suppressed on the way', () => {
  const cause = new A();
  const carried = addSuppressed(new UncheckedError('', { cause }), 'close failed');
  expect(thrownBy(() => tunnel(() => raise(carried)))).toBe(cause);
  expect(getSuppressed(cause)).toEqual(['close failed']);
});

test('the first matching rule of a translator wins, and the unmatched stay themselves', () => {
  const translate = translator()
    .on(A, (error) => error.kind)
    .on(Error, B);
  const cause = new RangeError('too big');
  expect(translate(new A())).toBe('a');
  expect(translate(cause)).toMatchObject({ kind: 'b', message: 'too big', cause });
  expect(translate('text')).toBe('text');
  expect(() => unchecked(raise, translate)(cause)).toThrow(B);
  expect(err(new A()).mapError(translate)).toEqual(err('a'));
});

test('adding a rule leaves the first translator as it was', () => {
  const base = translator();
  base.on(A, B);
  expect(base(new A())).toBeInstanceOf(A);
});

test('a translator refuses a wrong rule at once', () => {
  expect(() => translator().on('A' as never, B)).toThrow('type must be a class; received "A"');
  expect(() => translator().on(A, undefined as never)).toThrow('wrap must be a function; received undefined');
});
