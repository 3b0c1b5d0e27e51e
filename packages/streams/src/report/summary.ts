import { printable, wrongArgument } from '@keepgoing/core/internal';
import { FailureGroups } from './failure-groups.ts';
import type { Failure, FailureGroup } from './failure.ts';
import { formatReason } from './reason.ts';
import { showVariants } from './variants.ts';

/** Where the items of a run went. Without `flatMap` or `through`, the last four add up to `read`. */
export interface Counts {
  read: number;
  succeeded: number;
  failed: number;
  /** Dropped by `filter`, or given no children by `flatMap`. */
  skipped: number;
  /** Read, and then cut off by a stop, `take` or `break`. */
  cancelled: number;
}

/**
 * The counts of a run, and its failures in groups, largest first.
 *
 * @example
 * const { summary } = from(lines).map(parse).drain();
 * if (summary.failed > 0) console.error(summary.groups[0]);
 */
export interface Summary extends Counts {
  groups: FailureGroup[];
  /** In a round of a job: the records whose version was done before. They are no part of `read`. */
  unchanged?: number;
  /** In a round of a job with `removed`: its calls, and why it was not called for the keys that seem gone. */
  removals?: { done: number; failed: number; withheld?: string };
}

export const COUNT_NAMES = ['read', 'succeeded', 'failed', 'skipped', 'cancelled'] as const;

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** The text that the group's count is true of. It shows the class and the codes if one of `all` would read the same. */
export function formatGroupReason(group: FailureGroup, all: readonly FailureGroup[]): string {
  const text = (one: FailureGroup, inFull?: boolean): string =>
    formatReason(one.variants ? showVariants(one, one.variants) : one, inFull) +
    (one.variants?.length === 0 ? ', or the like' : '');
  const short = text(group);
  return all.some((other) => other !== group && other.stage === group.stage && text(other) === short)
    ? text(group, true)
    : short;
}

export function adviceLines({ advice }: FailureGroup): string[] {
  return advice?.split('\n').map((line) => printable(line, 200)) ?? [];
}

/** The counts, then the largest `limit` groups. */
export function summaryText(
  summary: Summary,
  limit: number,
  placeOf?: (group: FailureGroup) => string | undefined,
): string {
  const [read, ...rest] = COUNT_NAMES.filter((name, i) => i < 3 || summary[name] > 0).map(
    (name) => `${formatCount(summary[name])} ${name}`,
  );
  const lines = [`${read ?? ''}: ${rest.join(', ')}`];
  let unlisted = summary.failed;
  for (const group of summary.groups.slice(0, limit)) {
    const place = placeOf?.(group) ?? `index ${group.firstIndex}`;
    lines.push(
      `${formatCount(group.count)} × ${printable(group.stage, 40)}: ${formatGroupReason(group, summary.groups)} (first at ${place})`,
      ...adviceLines(group).map((line) => `  ${line}`),
    );
    unlisted -= group.count;
  }
  if (unlisted > 0) lines.push(`and ${formatCount(unlisted)} more`);
  return lines.join('\n  ');
}

/**
 * A summary as text for a terminal or a log: the counts, then the ten largest groups of failures.
 *
 * @example
 * console.log(formatSummary(from([1, -2]).map((n) => (n > 0 ? n : err('negative'))).drain().summary));
 * // 2 read: 1 succeeded, 1 failed
 * //   1 × map#1: negative (first at index 1)
 */
export function formatSummary(summary: Summary): string {
  if (!Array.isArray((summary as Partial<Summary> | undefined)?.groups)) wrongArgument('summary', 'a Summary', summary);
  return summaryText(summary, 10);
}

/**
 * What a run made of its items: the values, the failures in source order, and the counts.
 *
 * @example
 * const { values, failures, summary } = from(lines).map(parse).partition();
 */
export interface Outcome<T, E = unknown, I = unknown> {
  values: T[];
  failures: Failure<E, I>[];
  summary: Summary;
}

function mergeSummaries(summaries: readonly Summary[]): Summary {
  const total = { read: 0, succeeded: 0, failed: 0, skipped: 0, cancelled: 0 };
  const groups = new FailureGroups();
  for (const summary of summaries) {
    for (const name of COUNT_NAMES) total[name] += summary[name];
    for (const group of summary.groups) groups.addGroup(group);
  }
  return { ...total, groups: groups.list() };
}

/**
 * Joins the outcomes of several runs, in the order given. Each failure keeps the index it had in its own run.
 *
 * @example
 * const week = mergeOutcomes(from(monday).map(parse).partition(), from(tuesday).map(parse).partition());
 */
export function mergeOutcomes<Outcomes extends readonly Outcome<unknown>[]>(
  ...outcomes: Outcomes
): Outcome<
  Outcomes[number]['values'][number],
  Outcomes[number]['failures'][number]['error'],
  Outcomes[number]['failures'][number]['input']
> {
  for (const outcome of outcomes as readonly (Partial<Outcome<unknown>> | undefined)[]) {
    if (!outcome?.values || !outcome.failures || !outcome.summary)
      wrongArgument('each argument', 'an Outcome', outcome);
  }
  return {
    values: outcomes.flatMap((outcome) => outcome.values),
    failures: outcomes.flatMap((outcome) => outcome.failures),
    summary: mergeSummaries(outcomes.map((outcome) => outcome.summary)),
  };
}
