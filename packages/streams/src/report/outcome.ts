import { wrongArgument } from '@keepgoing/core/internal';
import type { Failure } from './failure.ts';
import { FailureGroups } from './failure-groups.ts';
import { COUNT_NAMES, type Summary } from './summary.ts';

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
