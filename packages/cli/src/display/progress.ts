import { printable } from '@keepgoing/core/internal';
import { placeText, type Status } from '@keepgoing/jobs/internal';
import { say } from '../shell/terminal.ts';
import { openBar } from './bar.ts';
import { Meter, type Reading } from './meter.ts';
import { duration } from './progress-line.ts';
import { countOf } from './report.ts';

/** A record that has been the oldest for longer than this many ms is named. */
const HOLD_UP = 10_000;
const LOOK_INTERVAL = 1000;

/** Shows the status on stderr until the returned function is called. */
export function showProgress(status: () => Status): () => void {
  let oldest = { name: '', read: -1, since: 0 };
  const look = (): Reading => {
    const now = status();
    const name = now.oldest ? placeText(now.oldest) : '';
    if (name !== oldest.name || now.read !== oldest.read) oldest = { name, read: now.read, since: performance.now() };
    const waited = performance.now() - oldest.since;
    const remarks = now.status ? [printable(now.status, 200)] : [];
    if (name && waited > HOLD_UP) remarks.push(`held up for ${duration(waited / 1000)} by ${name}`);
    return { ...now, remarks };
  };
  const first = look();
  const meter = new Meter(first, first.read);
  const timers = [setInterval(() => meter.show(look()), meter.interval)];
  // The lines of a log are too far apart to time a hold-up by.
  if (meter.interval > LOOK_INTERVAL) timers.push(setInterval(look, LOOK_INTERVAL));
  return () => {
    timers.forEach(clearInterval);
    meter.close(look());
  };
}

/** Shows how far the look at the inputs has come, if that takes long enough to wonder. */
export function showInspection(files: number, fraction: () => number): () => void {
  const bar = openBar();
  const line = (): string => `Looking at ${countOf(files, 'input')}: ${Math.floor(fraction() * 100)}%`;
  const timer = setInterval(() => (bar ? bar.draw(() => [line()]) : say(line())), bar ? 200 : 2000);
  return () => {
    clearInterval(timer);
    bar?.close();
  };
}
