import { formatCount } from '@keepgoing/streams/internal';
import type { Status } from '@keepgoing/jobs/internal';

export interface Sample extends Pick<Status, 'read' | 'failed' | 'fraction' | 'retried'> {
  /** In milliseconds. */
  time: number;
}

const MIN_BAR = 10;
const MAX_BAR = 30;

export function duration(seconds: number): string {
  const whole = Math.ceil(seconds);
  if (whole < 60) return `${whole}s`;
  const minutes = Math.floor(whole / 60);
  return minutes < 60 ? `${minutes}m ${whole % 60}s` : `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}

/** The rate and ETA are those since `earlier`. With `columns` there is a bar, and the line is cut down to fit. */
export function progressLine(now: Sample, earlier: Sample, columns?: number): string {
  const seconds = (now.time - earlier.time) / 1000;
  const rate = (now.read - earlier.read) / seconds;
  const { fraction } = now;
  const gained = (fraction ?? 0) - (earlier.fraction ?? 0);
  // Ranked: the least useful go first on a narrow terminal.
  const parts = fraction === undefined ? [] : [{ rank: 1, text: `${Math.floor(fraction * 100)}%` }];
  parts.push({ rank: fraction === undefined ? 1 : 4, text: `${formatCount(now.read)} done` });
  parts.push({ rank: 2, text: `${formatCount(now.failed)} failed` });
  if (now.retried) parts.push({ rank: 5, text: `${formatCount(now.retried)} retried` });
  if (rate > 0) parts.push({ rank: 6, text: `${rate < 10 ? rate.toFixed(1) : formatCount(Math.round(rate))}/s` });
  if (fraction !== undefined && gained > 0 && fraction < 1) {
    parts.push({ rank: 3, text: `ETA ${duration(((1 - fraction) / gained) * seconds)}` });
  }
  const upTo = (rank: number): string => parts.flatMap((part) => (part.rank <= rank ? part.text : [])).join('  ');
  if (columns === undefined) return upTo(6);
  // A line that fills the last column wraps on some terminals.
  const text = [6, 5, 4, 3, 2].map(upTo).find((line) => line.length < columns) ?? upTo(1);
  const width = Math.min(MAX_BAR, columns - text.length - 2);
  if (fraction === undefined || width < MIN_BAR) return text;
  return `${'█'.repeat(Math.floor(fraction * width)).padEnd(width, '░')} ${text}`;
}
