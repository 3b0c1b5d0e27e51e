import { expect, onTestFinished, test, vi } from 'vitest';
import { notifier } from './options.ts';

const cause = new Error('the log is down');
const throwing = () => {
  throw cause;
};

test.each([throwing, async () => throwing()])('an onNotice that fails is a warning, and no more (%#)', async (hook) => {
  const warn = vi.spyOn(process, 'emitWarning').mockReturnValue();
  onTestFinished(() => warn.mockRestore());
  notifier(hook)('a thread died');
  await vi.waitFor(() => expect(warn).toHaveBeenCalled());
  expect(warn.mock.calls).toMatchObject([[{ message: 'onNotice threw for: a thread died', cause }]]);
});
