// Written by hand because log-update and all that it needs are ES modules only, which Jest cannot load.
import { logsJson } from '../shell/terminal.ts';

/** With wrapping off, a line takes one row however wide its characters are, so the rows to erase can be counted. */
const unwrapped = (lines: string[]): string => `\x1b[?7l${lines.join('\n')}\n\x1b[?7h`;
const erase = (rows: number): string => `\r\x1b[2K${'\x1b[1A\x1b[2K'.repeat(rows)}`;

interface Bar {
  draw(lines: string[]): void;
  /** Takes the bar away, unless it is to `stay` as the last thing printed. */
  close(stay?: boolean): void;
}

/**
 * Lines on stderr that are drawn over; nothing if that is no terminal. They are taken away whenever the program prints
 * something, which the next drawing would otherwise erase.
 */
export function openBar(): Bar | undefined {
  if (!process.stderr.isTTY || logsJson() || process.env.TERM === 'dumb') return undefined;
  let rows = 0;
  let drawing = false;
  let midLine = false;
  const show = (lines: string[]): void => {
    const text = (rows > 0 ? erase(rows) : '') + (lines.length > 0 ? unwrapped(lines) : '');
    rows = lines.length;
    drawing = true;
    if (text) process.stderr.write(text);
    drawing = false;
  };
  const streams = [process.stdout, process.stderr].filter((stream) => stream.isTTY);
  const restore = streams.map((stream) => {
    const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
    stream.write = (...args: unknown[]): boolean => {
      if (!drawing) {
        show([]);
        midLine = !String(args[0]).endsWith('\n');
      }
      return write(...args);
    };
    return () => (stream.write = write);
  });
  return {
    draw: (lines) => {
      if (!midLine) show(lines);
    },
    close: (stay) => {
      if (!stay) show([]);
      for (const undo of restore) undo();
    },
  };
}
