import { getEventListeners } from 'node:events';
import { expect, test } from 'vitest';
import { untilAborted } from './watch-signal.ts';

test('work that ends first gives its outcome, and leaves no listener', async () => {
  const { signal } = new AbortController();
  await expect(untilAborted(Promise.resolve(1), signal)).resolves.toBe(1);
  await expect(untilAborted(Promise.reject('no'), signal)).rejects.toBe('no');
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('an abort ends the wait for work that never ends, also if it came before', async () => {
  const controller = new AbortController();
  const waiting = untilAborted(new Promise(() => undefined), controller.signal);
  controller.abort('stop');
  await expect(waiting).rejects.toBe('stop');
  await expect(untilAborted(Promise.reject('late'), controller.signal)).rejects.toBe('stop');
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
});
