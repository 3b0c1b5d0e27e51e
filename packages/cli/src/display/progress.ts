import { printable } from '@keepgoing/core/internal';
import { placeText, type Status } from '@keepgoing/jobs/internal';
import { log, logsJson, say } from '../shell/terminal.ts';
import { openBar } from './bar.ts';
import { duration, progressLine, type Sample } from './progress-line.ts';
import { countOf } from './report.ts';

/** Five seconds, less the little by which a timer may be early. */
const LINE_INTERVAL = 4995;
/** The rate and ETA look back this many milliseconds. */
const WINDOW = 30_000;

export interface Meter {
  isBar: boolean;
  /** Takes a reading, and shows it if one is due. `remark` is safe for a terminal. */
  update(status: Status, remark?: string): void;
  /** A log keeps the last reading. A terminal does so only if it is to `stay`. */
  close(last: Status, stay?: boolean): void;
}

/**
 * Shows readings on stderr, with their pace: as a bar on a terminal, else as plain lines. `resumedAt` counts the
 * records that an earlier run has done.
 */
export function openMeter(first: Status, resumedAt = 0): Meter {
  const bar = openBar();
  const samples: Sample[] = [{ ...first, time: performance.now() }];

  function show({ read, failed, fraction, retried }: Status, remarks: string[]): void {
    const facts = { read, failed, fraction, retried };
    const now = { ...facts, time: performance.now() };
    // Reading up to the checkpoint is quick, and says nothing of the pace to come.
    if (resumedAt > 0 && samples[0]?.read === resumedAt) samples.length = 0;
    samples.push(now);
    while (samples.length > 2 && now.time - (samples[0] as Sample).time > WINDOW) samples.shift();
    const earlier = samples[0] as Sample;
    if (bar) bar.draw([progressLine(now, earlier, process.stderr.columns || 80), ...remarks]);
    else if (logsJson()) log('info', 'progress', { ...facts, status: remarks.join('; ') || undefined });
    else say([progressLine(now, earlier), ...remarks].join('  '));
  }

  return {
    isBar: bar !== undefined,
    update(status, remark = '') {
      if (!bar && performance.now() - (samples.at(-1) as Sample).time < LINE_INTERVAL) return;
      show(status, [printable(status.status ?? '', 200), remark].filter(Boolean));
    },
    close(last, stay) {
      if (stay || !bar) show(last, []);
      bar?.close(stay);
    },
  };
}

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
