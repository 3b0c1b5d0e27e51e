import { expect, onTestFinished, test, vi } from 'vitest';
import { numbers, sandbox } from '../../../jobs/test/sandbox.ts';
import { FileSource, inspectInputs } from '@keepgoing/jobs/internal';
import { progressBar } from '../terminal.ts';
import { showInspection, showProgress } from './progress.ts';

function logging() {
  vi.useFakeTimers();
  vi.stubEnv('TERM', 'dumb');
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs().restoreAllMocks());
  return write;
}

test('reading up to the checkpoint does not shorten the ETA', () => {
  const write = logging();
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
  const reader = new FileSource(
    { paths, inputs: await inspectInputs(paths, {}), earlier: 0 },
    { read: {}, showsProgress: true },
  );
  const chunks = reader.chunks(0, new AbortController().signal);
  await chunks.next();
  await chunks.return();
  expect(reader.fractionOf(500)).toBe(0.1);
});

test('shows retries and the status of a service, and names a record after it has held the job up for 10 s', () => {
  const write = logging();
  const status = {
    read: 7,
    failed: 0,
    fraction: undefined,
    retried: 3,
    status: 'api is down',
    oldest: { key: 'a\x1b' },
  };
  const end = showProgress(() => status);
  vi.advanceTimersByTime(10_000);
  expect(write).toHaveBeenLastCalledWith('7 done  0 failed  3 retried  api is down\n');
  vi.advanceTimersByTime(5000);
  expect(write).toHaveBeenLastCalledWith('7 done  0 failed  3 retried  api is down  held up for 15s by a\\u001b\n');
  status.oldest = { key: 'b' };
  vi.advanceTimersByTime(5000);
  expect(write).toHaveBeenLastCalledWith(expect.not.stringContaining('held up'));
  end();
  expect(vi.getTimerCount()).toBe(0);
});

test('says how far the look at the inputs has come, but only if it takes a while', () => {
  const write = logging();
  showInspection(2, () => 0)();
  const end = showInspection(5000, () => 0.42);
  vi.advanceTimersByTime(2000);
  end();
  expect(write.mock.calls).toEqual([['Looking at 5,000 inputs: 42%\n']]);
});

test('progressBar logs a line every five seconds and one at the end, and leaves nothing behind', () => {
  const write = logging();
  const listeners = process.listenerCount('exit');
  const onProgress = progressBar();
  for (const done of [1, 2, 3, 4, 5, 6, 7, 8, 8]) {
    onProgress({ read: 8, succeeded: done - 1, failed: 1, skipped: 0, cancelled: 0, total: 8 });
    vi.advanceTimersByTime(1000);
  }
  expect(write.mock.calls).toEqual([['75%  6 done  1 failed  1.0/s  ETA 2s\n'], ['100%  8 done  1 failed  1.0/s\n']]);
  expect([process.listenerCount('exit'), vi.getTimerCount()]).toEqual([listeners, 0]);
});

test('on a terminal progressBar draws over its bar, and takes it away for what the program prints', () => {
  const write = logging();
  vi.stubEnv('TERM', 'xterm');
  const { isTTY } = process.stderr;
  process.stderr.isTTY = true;
  onTestFinished(() => void (process.stderr.isTTY = isTTY));
  const onProgress = progressBar();
  const counts = { read: 2, failed: 0, skipped: 0, cancelled: 0, total: 2 };
  onProgress({ ...counts, succeeded: 1, status: 'api is busy' });
  process.stderr.write('hello\n');
  onProgress({ ...counts, succeeded: 2 });
  const screen = write.mock.calls.join('').replaceAll('\x1b[2K', '<erase>');
  expect(screen).toMatch(/█{15}░{15} 50%.*\napi is busy\n[^]*<erase>[^]*hello\n[^]*█{30} 100%/);
});
