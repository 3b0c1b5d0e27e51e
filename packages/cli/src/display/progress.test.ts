import { expect, onTestFinished, test, vi } from 'vitest';
import { numbers, sandbox } from '../../../jobs/test/sandbox.ts';
import { InputReader, inspectInputs } from '@keepgoing/jobs/internal';
import { showProgress } from './progress.ts';

test('reading up to the checkpoint does not shorten the ETA', () => {
  vi.useFakeTimers();
  vi.stubEnv('TERM', 'dumb');
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs().restoreAllMocks());
  let status = { read: 500, failed: 0, fraction: 0 };
  const end = showProgress(() => status);
  status = { read: 625, failed: 0, fraction: 0.625 };
  vi.advanceTimersByTime(5000);
  status = { read: 750, failed: 0, fraction: 0.75 };
  vi.advanceTimersByTime(5000);
  expect(write).toHaveBeenLastCalledWith('75%  750 done  0 failed  25/s  ETA 10s\n');
  end();
});

test('the share done of a small input is exact from the first chunk', async () => {
  const paths = [sandbox({ 'in.csv': numbers(5000) }).at.input];
  const reader = new InputReader(paths, await inspectInputs(paths, {}), {}, true);
  const chunks = reader.chunks(0, new AbortController().signal);
  await chunks.next();
  await chunks.return();
  expect(reader.fractionOf(500)).toBe(0.1);
});
