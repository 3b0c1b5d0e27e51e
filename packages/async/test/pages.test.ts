import { describe, expect, test } from 'vitest';
import { planOf } from '../src/from-async.ts';
import { fromPages } from '../src/index.ts';
import { errorOf, gather } from './both.ts';

const pagesOf = (pipeline) => (planOf(pipeline)!.source.again as { pages }).pages;

const paged = (nexts: Record<string, string | undefined>) =>
  fromPages((cursor?: string) => ({ items: [cursor || 'first'], next: nexts[cursor || 'first'] }));

describe('a cursor that comes back', () => {
  test('stops the run, and is named', async () => {
    const error = await errorOf(paged({ first: 'A', A: 'B', B: 'C', C: 'A' }).toArray());
    expect(error).toMatchObject({ reason: 'source', values: ['first', 'A', 'B'] });
    expect((error.cause as Error).message).toContain('the cursor "A" came back, after "C"');
  });

  test.each([
    [{ first: 'A', A: '' }, ['first', 'A']],
    [{ first: '' }, ['first']],
  ])('after a last page with a next of "" doubles no item, and says what to write: %o', async (nexts, values) => {
    const error = await errorOf(paged(nexts).toArray());
    expect(error.values).toEqual(values);
    expect((error.cause as Error).message).toContain('write next || undefined');
  });

  test.each([{ first: 'A', A: '' }, { first: 'A' }, {}])(
    'doubles none in a job that resumes at "": %o',
    async (nexts) => {
      const pages = pagesOf(paged(nexts))('', new AbortController().signal);
      await expect(pages[Symbol.asyncIterator]().next()).rejects.toThrow('write next || undefined');
    },
  );
});

test('a cursor of "" that leads on is followed', async () => {
  const pages = fromPages((cursor?: string) => ({ items: [cursor], next: cursor === undefined ? '' : null }));
  expect(await pages.toArray()).toEqual([undefined, '']);
  expect(await gather(pagesOf(pages)('', new AbortController().signal))).toEqual([{ items: [''] }]);
});
