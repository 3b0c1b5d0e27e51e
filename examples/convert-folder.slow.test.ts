import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { cliPath, sandbox } from '../packages/jobs/test/sandbox.ts';
import { range } from '../test/values.ts';

const job = fileURLToPath(new URL('convert-folder.ts', import.meta.url));

test('the report names the 12 broken documents of 300, and a later run takes only a new one', async () => {
  const pathOf = (n: number) => `documents/${n % 7}/${n % 3}/${n}.json`;
  const broken = range(12).map((n) => pathOf(n * 25));
  const document = JSON.stringify({ title: 'A title', text: 'one two three' });
  const box = sandbox(
    Object.fromEntries(
      range(300)
        .map(pathOf)
        .map((path) => [path, broken.includes(path) ? '{"title":' : document]),
    ),
  );
  const run = () => box.start(process.execPath, [cliPath, 'run', job, '--out', 'out']).exit;
  const { code, stdout } = await run();
  expect([code, stdout]).toEqual([3, expect.stringContaining('300 records: 288 succeeded, 12 failed')]);
  expect(stdout.match(/documents\S+json/g)).toEqual(broken.sort());

  box.write('documents/0/0/!.json', document);
  // Were one of these read again, it would fail.
  for (const n of range(300)) box.write(pathOf(n), '');
  expect((await run()).stdout).toContain('301 records: 289 succeeded, 12 failed');
  expect(box.output().slice(288)).toEqual([{ path: 'documents/0/0/!.json', title: 'A title', words: 3 }]);
});
