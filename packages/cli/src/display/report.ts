import { printable } from '@keepgoing/core/internal';
import { adviceLines, formatCount, formatGroupReason } from '@keepgoing/streams/internal';
import { type Pass, type PastRound, placeText, type SavedSummary } from '@keepgoing/jobs/internal';
import { type Paint, paint } from '../shell/terminal.ts';

const BAR_WIDTH = 12;
/** The places of a group go on in another line, but for the first few. */
const PLACES_WIDTH = 80;
const FEW_PLACES = 3;

export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function countsLine(counts: Omit<SavedSummary, 'groups'>, paint: Paint = (_, text) => text): string {
  const { read, succeeded, failed, skipped, unchanged, removals } = counts;
  const failures = `${formatCount(failed)} failed`;
  const parts = [paint('green', `${formatCount(succeeded)} succeeded`), failed > 0 ? paint('red', failures) : failures];
  if (skipped > 0) parts.push(`${formatCount(skipped)} skipped`);
  const beside = unchanged === undefined ? [] : [`${formatCount(unchanged)} unchanged`];
  if (removals)
    beside.push(removals.withheld ? paint('red', 'removals withheld') : `${formatCount(removals.done)} removed`);
  if (removals?.failed) beside.push(paint('red', `${countOf(removals.failed, 'removal')} failed`));
  return [`${countOf(read, 'record')}: ${parts.join(', ')}`, ...beside].join('; ');
}

export function roundLine(round: PastRound, isLatest: boolean): string {
  const end = round.finished ? '' : isLatest ? ' (not finished)' : ' (given up)';
  return `Round ${round.number}, ${round.began.slice(0, 16).replace('T', ' ')} UTC, ${countsLine(round)}${end}`;
}

function placeLines(places: string[], count: number): string[] {
  const lines: string[] = [];
  for (const place of places) {
    const line = lines.pop();
    if (line === undefined) lines.push(place);
    else if (places.length <= FEW_PLACES || line.length + place.length < PLACES_WIDTH) lines.push(`${line}, ${place}`);
    else lines.push(`${line},`, place);
  }
  return lines.map((line, i) => (i === lines.length - 1 && count > places.length ? `${line}, …` : line));
}

export function outageHint({ stage, count }: NonNullable<Pass['outage']>): string {
  const advice = 'With a service (see defineService), that stage would wait for it to end';
  return `${countOf(count, 'reject')} in a row at ${printable(stage, 40)} look like an outage. ${advice}.`;
}

/** The counts, then the largest `limit` groups, each with a bar and the places of its first records. */
export function printReport(summary: SavedSummary, limit = Infinity, heading = ''): void {
  const groups = summary.groups.slice(0, limit);
  const largest = groups[0]?.count ?? 0;
  const width = formatCount(largest).length;
  const indent = ' '.repeat(width + BAR_WIDTH + 4);
  const lines = [heading + countsLine(summary, paint)];
  if (groups.length > 0) lines.push('');
  let unlisted = summary.failed;
  for (const group of groups) {
    const { count, stage, examples } = group;
    const bar = paint('red', '█'.repeat(Math.ceil((count / largest) * BAR_WIDTH)).padEnd(BAR_WIDTH));
    const label = `${paint('bold', printable(stage, 40))}: ${formatGroupReason(group, summary.groups)}`;
    lines.push(`  ${formatCount(count).padStart(width)} ${bar} ${label}`);
    for (const line of placeLines(examples.map(placeText), count)) lines.push(indent + paint('dim', line));
    for (const line of adviceLines(group)) lines.push(indent + line);
    unlisted -= count;
  }
  if (unlisted > 0) lines.push(`  and ${formatCount(unlisted)} more, in smaller groups`);
  process.stdout.write(`${lines.join('\n')}\n`);
}
