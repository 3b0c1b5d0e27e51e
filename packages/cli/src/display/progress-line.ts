import { formatCount } from '@keepgoing/streams/internal';
import type { Status } from '@keepgoing/jobs/internal';

export interface Sample extends Status {
  /** In milliseconds. */
  time: number;
}

const MIN_BAR = 10;
const MAX_BAR = 30;

function duration(seconds: number): string {
  const whole = Math.ceil(seconds);
  if (whole < 60) return `${whole}s`;
  const minutes = Math.floor(whole / 60);
  return minutes < 60 ? `${minutes}m ${whole % 60}s` : `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}

/** The rate and ETA are those since `earlier`. With `columns` there is a bar, and the line is cut down to fit. */
export function progressLine(now: Sample, earlier: Sample, columns?: number): string {
  const seconds = (now.time - earlier.time) / 1000;
  const rate = (now.read - earlier.read) / seconds;
  const gained = now.fraction - earlier.fraction;
  // Ranked: the least useful go first on a narrow terminal.
  const parts = [
    { rank: 1, text: `${Math.floor(now.fraction * 100)}%` },
    { rank: 4, text: `${formatCount(now.read)} done` },
    { rank: 2, text: `${formatCount(now.failed)} failed` },
  ];
  if (rate > 0) parts.push({ rank: 5, text: `${rate < 10 ? rate.toFixed(1) : formatCount(Math.round(rate))}/s` });
  if (gained > 0 && now.fraction < 1) {
    parts.push({ rank: 3, text: `ETA ${duration(((1 - now.fraction) / gained) * seconds)}` });
  }
  const upTo = (rank: number): string => parts.flatMap((part) => (part.rank <= rank ? part.text : [])).join('  ');
  if (columns === undefined) return upTo(5);
  // A line that fills the last column wraps on some terminals.
  const text = [5, 4, 3, 2].map(upTo).find((line) => line.length < columns) ?? upTo(1);
  const width = Math.min(MAX_BAR, columns - text.length - 2);
  if (width < MIN_BAR) return text;
  return `${'█'.repeat(Math.floor(now.fraction * width)).padEnd(width, '░')} ${text}`;
}
