import { createLogUpdate } from 'log-update';

export interface Bar {
  /** `lines` is given the terminal's width. */
  draw(lines: (columns: number) => string[]): void;
  /** Takes the bar away, unless it is to `stay` as the last thing printed. */
  close(stay?: boolean): void;
}

/**
 * Lines on stderr that are drawn over; nothing if that is no terminal. They are taken away whenever the program prints
 * something, which the next drawing would otherwise erase.
 */
export function openBar(): Bar | undefined {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return undefined;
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
    draw: (lines) => {
      if (!midLine) alone(() => update(lines(process.stderr.columns || 80).join('\n')));
    },
    close: (stay) => {
      alone(() => (stay ? update.done() : update.clear()));
      for (const undo of restore) undo();
    },
  };
}
