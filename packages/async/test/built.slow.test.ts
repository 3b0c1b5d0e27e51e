import { expect, test } from 'vitest';
import { browserBundle } from '../../../bench/src/work/browser-bundle.ts';
import { root } from '../../../test/manifest.ts';
import { run } from '../../../test/run.ts';

const node = (script: string, ...flags: string[]) =>
  run(root, [process.execPath, '--no-warnings', ...flags, '--input-type=module', '--eval', script]);

test.each([
  ['everything', 'undefined'],
  ['only the timeouts', "{ apis: ['setTimeout'] }"],
])("a rate limit keeps to the time of node:test's mock timers, with %s mocked", async (_, apis) => {
  const script = `
    import { mock } from 'node:test';
    import { defineService, mapConcurrent } from 'keepgoing';
    const turn = setImmediate;
    mock.timers.enable(${apis});
    const rateLimit = { limit: 2, interval: 60_000 };
    for (const options of [{ rateLimit }, { service: defineService({ rateLimit }) }]) {
      let calls = 0;
      const seen = [];
      const done = mapConcurrent([1, 2, 3, 4, 5], () => calls++, options);
      for (const ms of [0, 30_000, 30_100, 30_000, 30_100]) {
        for (const step of [ms, 1, 1]) {
          mock.timers.tick(step);
          await new Promise(turn);
        }
        seen.push(calls);
      }
      console.log(seen.join(), (await done).values.length);
    }`;
  expect(await node(script)).toBe('2,2,4,4,5 5\n'.repeat(2));
});

const long = `
  const { from, fromAsync, err } = await import('keepgoing');
  const numbers = Array.from({ length: 1000 }, (_, n) => n);
  for (const start of [from, fromAsync]) {
    const { summary } = await start(numbers).map((n) => (n % 10 ? n : err('no'))).filter((n) => n % 2).drain();
    console.log(summary.succeeded, summary.failed, summary.skipped);
  }`;
const counts = '500 100 400\n'.repeat(2);

test('a long run works where code cannot be made', async () => {
  expect(await node(long, '--disallow-code-generation-from-strings')).toBe(counts);
});

test.each([
  ['Node', '', 2],
  ['a browser', 'globalThis.document = {};', 0],
])('in %s, the loops that are made hold no text of a callback', async (_, prelude, loops) => {
  const spy = `${prelude} const texts = [];
    globalThis.Function = new Proxy(Function, { construct: (F, args) => (texts.push(args.join()), new F(...args)) });`;
  expect(await node(`${spy}${long} console.log(texts.length, texts.join().includes('% 10'));`)).toBe(
    `${counts}${loops} false\n`,
  );
});

test('a program that imports no defineService does not bundle it', async () => {
  const { code: without } = await browserBundle("export { mapConcurrent, retry } from 'keepgoing';", root);
  const { code } = await browserBundle("export { defineService } from 'keepgoing';", root);
  expect([without, code].map((text) => /ECONNREFUSED|outageTimeout/.test(text))).toEqual([false, true]);
});
