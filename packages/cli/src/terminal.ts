import type { Status } from '@keepgoing/jobs/internal';
import type { Progress } from '@keepgoing/streams';
import { type Meter, openMeter } from './display/progress.ts';

/** Ends the bar that is on the screen. A run whose total is not known does not say when it has ended. */
let endCurrent: (() => void) | undefined;

function statusOf({ read, succeeded, failed, skipped, total, retried, status }: Progress): Status {
  // After a `flatMap`, more items finish than were read.
  const done = Math.min(read, succeeded + failed + skipped);
  const fraction = total === undefined ? undefined : total === 0 ? 1 : Math.min(1, done / total);
  return { read: done, failed, fraction, retried, status };
}

/**
 * Makes an `onProgress` that shows on stderr what `keepgoing run` does: a bar on a terminal, else a line every five
 * seconds. It keeps out of the way of what the program prints, and holds no timer.
 *
 * @example
 * await mapConcurrent(urls, download, { concurrency: 8, onProgress: progressBar() });
 */
export function progressBar(): (progress: Progress) => void {
  let meter: Meter | undefined;
  let latest: Status = { read: 0, failed: 0, fraction: undefined };
  const end = (): void => {
    process.off('exit', end);
    meter?.close(latest, true);
    meter = endCurrent = undefined;
  };
  return (progress) => {
    const wasWhole = latest.fraction === 1;
    latest = statusOf(progress);
    const isWhole = latest.fraction === 1;
    if (isWhole && wasWhole) return;
    if (!meter) {
      endCurrent?.();
      endCurrent = end;
      process.on('exit', end);
      meter = openMeter(latest);
    }
    if (isWhole) return end();
    // A run reports at most ten times a second, which is the pace of the bar.
    meter.update(latest);
  };
}
