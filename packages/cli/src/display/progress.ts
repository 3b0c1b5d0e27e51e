import { placeText, type Status } from '@keepgoing/jobs/internal';
import { say } from '../shell/terminal.ts';
import { openBar } from './bar.ts';
import { openMeter } from './meter.ts';
import { duration } from './progress-line.ts';
import { countOf } from './report.ts';

/** A record that has been the oldest for longer than this many ms is named. */
const HOLD_UP = 10_000;

/** Shows the status on stderr until the returned function is called. */
export function showProgress(status: () => Status): () => void {
  let oldest = { name: '', read: -1, since: 0 };
  const holdUp = (now: Status): string => {
    const name = now.oldest ? placeText(now.oldest) : '';
    if (name !== oldest.name || now.read !== oldest.read) oldest = { name, read: now.read, since: performance.now() };
    const waited = performance.now() - oldest.since;
    return name && waited > HOLD_UP ? `held up for ${duration(waited / 1000)} by ${name}` : '';
  };
  const first = status();
  holdUp(first);
  const meter = openMeter(first, first.read);
  const update = (now: Status): void => meter.update(now, holdUp(now));
  // More often than the lines of a log, which are too far apart to time a hold-up by.
  const timer = setInterval(() => update(status()), meter.isBar ? 100 : 1000);
  return () => {
    clearInterval(timer);
    meter.close(status());
  };
}

/** Shows how far the look at the inputs has come, if that takes long enough to wonder. */
export function showInspection(files: number, fraction: () => number): () => void {
  const bar = openBar();
  const line = (): string => `Looking at ${countOf(files, 'input')}: ${Math.floor(fraction() * 100)}%`;
  const timer = setInterval(() => (bar ? bar.draw([line()]) : say(line())), bar ? 200 : 2000);
  return () => {
    clearInterval(timer);
    bar?.close();
  };
}
