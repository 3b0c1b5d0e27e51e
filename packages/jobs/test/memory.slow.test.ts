import { appendFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sandbox } from './sandbox.ts';

const COUNT = 10_000_000;

test('run, report and retry keep to a small heap with ten million rejects', async () => {
  const box = sandbox({
    'a.csv': 'n\n',
    'job.mjs': `
      import { err } from 'keepgoing';
      process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));
      export default { process: (records) => records.map(({ n }) => (n === process.env.GOOD ? n : err(n))) };`,
  });
  const block = Array.from({ length: COUNT / 100 }, (_, n) => `${n}\n`).join('');
  for (let i = 0; i < 100; i++) appendFileSync(box.path('a.csv'), block);
  const summaryOf = async (line: string, env = {}) => {
    const { stdout, stderr } = await box.cli(`${line} --json`, { ...env, NODE_OPTIONS: '--max-old-space-size=64' });
    // Buffers lie outside the heap, so the peak of the whole process is checked too. It is in KiB.
    if (line.includes('job.mjs')) expect(Number(/peak (\d+)/.exec(stderr)?.[1]), stderr).toBeLessThan(300_000);
    return JSON.parse(stdout);
  };
  expect(await summaryOf('run job.mjs a.csv --out out')).toMatchObject({ read: COUNT, failed: COUNT });
  expect(await summaryOf('report out')).toMatchObject({ read: COUNT, failed: COUNT });
  expect(await summaryOf('retry job.mjs out', { GOOD: '7' })).toMatchObject({ read: COUNT, succeeded: 100 });
});
