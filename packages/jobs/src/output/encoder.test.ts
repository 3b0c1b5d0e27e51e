import { describe, expect, test } from 'vitest';
import { encoderFor } from './encoder.ts';

const cycle: Record<string, unknown> = {};
cycle.self = [cycle];

describe.each(['jsonl', 'csv'] as const)('%s', (format) => {
  test.each([
    [{ a: [1, { b: Infinity }] }, 'a.1.b is Infinity'],
    [{ a: 1n }, 'a is a BigInt'],
    [{ a: new Map() }, 'a is a Map'],
    [[new Set()], '0 is a Set'],
    [{ a: Promise.resolve() }, 'a is a Promise'],
    [new Response('text'), 'the value is a Response'],
    [{ a: new URLSearchParams('b=1') }, 'a is a URLSearchParams'],
    [{ a: new Float32Array(2) }, 'a is a Float32Array'],
    [{ a: /b/ }, 'a is a RegExp'],
    [{ a: [1].values() }, 'a is an Array Iterator'],
    [{ a: new TypeError('x') }, 'a is an Error'],
    [{ a: new Date(NaN) }, 'a is an invalid Date'],
    [{ a: { toJSON: () => NaN } }, 'a is NaN'],
    [cycle, 'self.0 is a cycle'],
    [() => 1, 'the value is a function'],
  ])('fails what JSON would mangle: %#', (value, message) => {
    const result = encoderFor(format, undefined).encode(value, 0);
    expect(result).toMatchObject({ error: { message: `${message}, which cannot be written` } });
  });
});

test('JSON Lines takes dates, shared parts, and a Map that has a toJSON', () => {
  const shared = { n: 1 };
  const value = [new Date(0), shared, shared, Object.assign(new Map(), { toJSON: () => 'map' }), null];
  expect(encoderFor('jsonl', undefined).encode(value, 0)).toBe(
    '["1970-01-01T00:00:00.000Z",{"n":1},{"n":1},"map",null]\n',
  );
});

describe('CSV', () => {
  test.each([
    ['=1+1', "'=1+1"],
    ['@x', "'@x"],
    ['+cmd', "'+cmd"],
    ['-1+2', "'-1+2"],
    ['  =1', "'  =1"],
    ['\0=1', "'\0=1"],
    ['\t1', `"'\t1"`],
    ['＝1', "'＝1"],
    ['a;=1', '"a;=1"'],
    [-5, '-5'],
    ['-5.25', '-5.25'],
    ['+1e-3', '+1e-3'],
    ['-1.234,50', '"-1.234,50"'],
    ['say "hi"\n', '"say ""hi""\n"'],
    [' padded', '" padded"'],
    [null, '""'],
    [false, 'false'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [{ a: [1] }, '"{""a"":[1]}"'],
  ])('writes %j as %s', (value, text) => {
    expect(encoderFor('csv', ['a']).encode({ a: value }, 0)).toBe(`${text}\n`);
  });

  test('the first value fixes the columns', () => {
    const encoder = encoderFor('csv', undefined);
    expect(encoder.encode({ '=a': 1, constructor: 2 }, 0)).toBe("'=a,constructor\n1,2\n");
    expect(encoder.encode({ '=a': 3, unset: undefined }, 1)).toBe('3,\n');
    expect(encoder.encode({ c: 1 }, 2)).toMatchObject({
      error: { message: expect.stringContaining('"c" is not among') },
    });
    for (const value of [[1], 'text', null, { '=a': '\ud800' }])
      expect(encoder.encode(value, 3)).toMatchObject({ ok: false });
  });

  test('a record that fails after all has no say in the columns', () => {
    const encoder = encoderFor('csv', undefined);
    encoder.encode({ a: 1 }, 0);
    encoder.withdraw!(0);
    encoder.encode({ b: 1 }, 0);
    expect(encoder.encode({ c: 1 }, 1)).toBe('c\n1\n');
  });

  test('arrays are rows without a header', () => {
    const encoder = encoderFor('csv', undefined);
    expect(encoder.encode([1, 'a'], 0)).toBe('1,a\n');
    expect(encoder.encode({ a: 1 }, 1)).toMatchObject({ ok: false });
  });
});
