import { printable } from '@keepgoing/core/internal';
import type { Status } from '@keepgoing/jobs/internal';
import { log, logsJson } from '../shell/json-log.ts';
import { say } from '../shell/terminal.ts';
import { openBar } from './bar.ts';
import { progressLine, type Sample } from './progress-line.ts';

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
