import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sandbox } from '../../test/sandbox.ts';
import { Journal } from './journal.ts';

function loaded(path: string) {
  const journal = new Journal(path);
  const texts: string[] = [];
  journal.load((text) => texts.push(text));
  return { journal, texts };
}

test('a write that is torn at any byte costs that entry alone, and the next follows the one before', async () => {
  const box = sandbox();
  const path = box.path('log');
  const { journal } = loaded(path);
  const { length } = journal.append('žluť');
  journal.append('東京');
  await journal.close();
  const whole = readFileSync(path);
  for (let end = length; end < whole.length; end++) {
    box.write('log', whole.subarray(0, end));
    const torn = loaded(path).journal;
    torn.append('x');
    await torn.close();
    expect(loaded(path).texts).toEqual(['žluť', 'x']);
  }
});

test('shrinks to the live entries, which can still be read, and to no file at all', async () => {
  const path = sandbox().path('log');
  const { journal } = loaded(path);
  const long = 'y'.repeat(2_500_000);
  const spans = ['a', long, 'c'].map((text) => journal.append(text));
  await journal.shrink(() => spans.slice(1), false);
  journal.append('d');
  expect(journal.read(spans[2]!)).toBe('c');
  expect(loaded(path).texts).toEqual([long, 'c', 'd']);
  await journal.shrink(() => [], true);
  await journal.close();
  expect(existsSync(path)).toBe(false);
});
