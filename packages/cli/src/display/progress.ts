import { createLogUpdate } from 'log-update';
import type { Status } from '@keepgoing/jobs/internal';
import { progressLine, type Sample } from './progress-line.ts';
import { say } from '../shell/terminal.ts';

const BAR_INTERVAL = 100;
const LINE_INTERVAL = 5000;
/** The rate and ETA look back this many milliseconds. */
const WINDOW = 30_000;

interface Display {
  draw(now: Sample, earlier: Sample): void;
  close?(): void;
}

/** Takes the bar away whenever the job prints something, which the next drawing would otherwise erase. */
function openBar(): Display {
  const update = createLogUpdate(process.stderr, { showCursor: true });
  let drawing = false;
  let midLine = false;
  const alone = (draw: () => void): void => {
    drawing = true;
    draw();
    drawing = false;
  };
  const streams = [process.stdout, process.stderr].filter((stream) => stream.isTTY);
  const restore = streams.map((stream) => {
    const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
    stream.write = (...args: unknown[]): boolean => {
      if (!drawing) {
        alone(() => update.clear());
        midLine = !String(args[0]).endsWith('\n');
      }
      return write(...args);
    };
    return () => (stream.write = write);
  });
  return {
    draw: (now, earlier) => {
      if (!midLine) alone(() => update(progressLine(now, earlier, process.stderr.columns || 80)));
    },
    close: () => {
      alone(() => update.clear());
      for (const undo of restore) undo();
    },
  };
}

/** Shows the status on stderr until the returned function is called: as a bar on a terminal, else as plain lines. */
export function showProgress(status: () => Status): () => void {
  const isTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb';
  const display: Display = isTerminal ? openBar() : { draw: (now, earlier) => say(progressLine(now, earlier)) };
  const samples: Sample[] = [];
  const resumedAt = status().read;
  const sample = (): [Sample, Sample] => {
    const now = { ...status(), time: performance.now() };
    // Reading up to the checkpoint is quick, and says nothing of the pace to come.
    if (resumedAt > 0 && samples[0]?.read === resumedAt) samples.length = 0;
    samples.push(now);
    while (samples.length > 2 && now.time - (samples[0] as Sample).time > WINDOW) samples.shift();
    return [now, samples[0] as Sample];
  };
  sample();
  const timer = setInterval(() => display.draw(...sample()), isTerminal ? BAR_INTERVAL : LINE_INTERVAL);
  return () => {
    clearInterval(timer);
    if (display.close) display.close();
    else display.draw(...sample());
  };
}
