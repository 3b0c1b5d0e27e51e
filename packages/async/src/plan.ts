// Builds and runs a pipeline's plan. The types that users see are in async-pipeline.ts.
import { isThenable } from '@keepgoing/core/internal';
import {
  addStage,
  type Check,
  checkOptions,
  listStages,
  type Run,
  type StageKind,
  type Terminal,
  terminals,
} from '@keepgoing/streams/internal';
import { type AsyncPlan, launch } from './launch.ts';
import { iterateAsync } from './lazy-iterator.ts';
import { ASYNC_RUN_CHECKS, type AsyncRunOptions } from './policies/run-options.ts';
import {
  type AsyncStage,
  type AsyncStageOptions,
  type BatchOptions,
  settingsOf,
  STAGE_CHECKS,
} from './policies/stage-options.ts';
import type { AsyncRun } from './run/async-run.ts';
import { silence } from './sources/silence.ts';

/** What a `flatMap` callback returns is read in its turn, perhaps much later or never. */
function silencing(call: AsyncStage['call']): AsyncStage['call'] {
  return (value, context) => {
    const returned = call(value, context);
    return isThenable(returned) ? Promise.resolve(returned).then(silence) : silence(returned);
  };
}

const COMBINED_CHECKS = { ...STAGE_CHECKS, ...ASYNC_RUN_CHECKS };

/** The options by which a stage's calls are found again in a later run, and the stages that take each. */
const STORED = { remember: ['map', 'tap', 'filter', 'mapBatch'], once: ['map', 'tap'] };

function checkStored(option: keyof typeof STORED, kind: StageKind, name: string | undefined): void {
  const kinds = STORED[option];
  if (!kinds.includes(kind))
    throw new TypeError(`${option} works on ${kinds.slice(0, -1).join(', ')} and ${kinds.at(-1)}, and not on ${kind}`);
  if (name === undefined)
    throw new TypeError(`a stage with ${option} needs a name, by which its answers are found again`);
}

export function extend(
  plan: AsyncPlan,
  kind: StageKind,
  argument: unknown,
  options: unknown = {},
  checks: Record<string, Check> = STAGE_CHECKS,
): AsyncPlan {
  checkOptions(options, checks);
  const given = options as Partial<BatchOptions>;
  if (given.remember) checkStored('remember', kind, given.name);
  if (given.once) checkStored('once', kind, given.name);
  const settings = settingsOf(given, (kind === 'forEach' && keepingNoValues(given)) || plan.defaults);
  const stage = addStage(plan.last, kind, argument, given.name, settings, settings.guarded);
  const last = kind === 'flatMap' ? { ...stage, call: silencing(stage.call) } : stage;
  return { source: plan.source, last, parts: plan.parts, defaults: plan.defaults };
}

/** A last stage whose values nobody gets need not wait behind a slow item, unless the order of its failures shows. */
function keepingNoValues(given: AsyncStageOptions & AsyncRunOptions): AsyncStageOptions | undefined {
  const { concurrency } = settingsOf(given);
  if (concurrency === 1 || given.buffer !== undefined) return undefined;
  const showsOrder = given.ordered ?? (given.onFailure ?? given.maxConsecutiveFailures) !== undefined;
  return showsOrder ? { buffer: Math.max(8 * concurrency, 10_000) } : { ordered: false };
}

/** With `areCombined`, the options are also those of the stage that the terminal's callback makes. */
export function runPlan(plan: AsyncPlan, terminal: Terminal, options: object = {}, areCombined = false): unknown {
  checkOptions(options, areCombined ? COMBINED_CHECKS : ASYNC_RUN_CHECKS);
  const combined = areCombined ? { ...options } : undefined;
  const whole = terminal.stage ? extend(plan, ...terminal.stage, combined, COMBINED_CHECKS) : plan;
  const { run, done } = launch(whole, terminal, combined ?? options);
  run.plan = plan;
  run.start();
  return done;
}

/** Runs a pipeline that a `flatMap` callback of `outer` has returned. */
export function iterateInner(plan: AsyncPlan, outer: AsyncRun): unknown {
  for (const { name, settings } of listStages(plan.last)) {
    // Each parent's run would begin with nothing stored.
    const option = settings.once ? 'once' : settings.remember && outer.follower?.memory && 'remember';
    if (option) throw new TypeError(`${name} has ${option}, so it must stand after the flatMap, and not within it`);
  }
  if (!(outer as Run).awaits)
    throw new TypeError('a flatMap callback returned an async pipeline; use fromAsync instead of from');
  return iterateAsync(plan, terminals.items, { outer }, { onEvent: outer.onEvent, gracePeriod: outer.gracePeriod });
}
