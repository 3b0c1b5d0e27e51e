// The text of a `PipelineError`: its message, and the sample of its errors.
import { formatError, isServiceError, messageOf, printable } from '@keepgoing/core/internal';
import type { Failure, FailureGroup } from './failure.ts';
import { formatReason, reasonOf } from './reason.ts';
import { type Outcome, summaryText } from './summary.ts';

/** Why a run was stopped. */
export interface Stop {
  reason: 'budget' | 'aborted' | 'source' | 'defect' | 'cleanup';
  cause: unknown;
  /** For the message: the limit that was exceeded, or the place of a defect. */
  detail?: string;
}

const HEADLINES: Record<Stop['reason'], string> = {
  budget: 'Stopped by too many failures',
  aborted: 'Aborted',
  source: 'The source failed',
  defect: 'Stopped by a defect',
  cleanup: 'Closing the source failed',
};

const GROUPS_IN_MESSAGE = 4;
const ERRORS_IN_STACK = 3;
const SAMPLE_LENGTH = 800;

export type Report = Omit<Outcome<unknown>, 'values'>;

function firstOf(group: FailureGroup, failures: readonly Failure[]): Failure | undefined {
  return failures.find(({ index, stage }) => index === group.firstIndex && stage === group.stage);
}

export function messageFor({ summary, failures }: Report, stop: Stop | undefined): string {
  const text = summaryText(summary, GROUPS_IN_MESSAGE, (group) => {
    const location = firstOf(group, failures)?.location;
    return location && `${printable(location.file.slice(-80), 100)}:${location.line}`;
  });
  if (!stop) return text;
  const detail = stop.detail === undefined ? '' : ` (${printable(stop.detail, 200)})`;
  // A service's stop is reported as a defect, and is none. Its message has all that there is to say.
  if (isServiceError(stop.cause)) return `Stopped: ${printable(messageOf(stop.cause), 600)}\n${text}`;
  return `${HEADLINES[stop.reason]}${detail}: ${formatReason(reasonOf(stop.cause))}\n${text}`;
}

/** Every logger prints `stack`, so that is where the first errors of the largest groups go. */
export function sampleErrors({ summary, failures }: Report): string {
  return summary.groups
    .slice(0, ERRORS_IN_STACK)
    .flatMap((group) => firstOf(group, failures) ?? [])
    .map(({ index, error }) => sample(`Item ${index}`, error))
    .join('');
}

/** Keeps three frames of each stack, which leaves room for the causes. */
function abridge(text: string): string {
  const short = text.replace(/((?:\n +at .*){3})(?:(\n +)at .*)+/g, '$1$2…');
  return short.length > SAMPLE_LENGTH ? `${short.slice(0, SAMPLE_LENGTH)}…` : short;
}

export function sample(label: string, error: unknown): string {
  return `\n  ${label}: ${abridge(formatError(error)).replaceAll('\n', '\n  ')}`;
}

/** Error trackers take every line of a stack with "at " in it for a caller. With a no-break space it reads the same. */
export function asNoFrames(text: string): string {
  return text.replaceAll('at ', 'at\u00a0');
}
