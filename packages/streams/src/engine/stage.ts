import { checkFunction, declarationOf } from '@keepgoing/core/internal';
import { checkCount } from '../options/checks.ts';

/**
 * The second argument of a callback.
 *
 * @example
 * from(['a', 'b']).map((letter, { index }) => `${index}: ${letter}`);
 */
export interface Context {
  /** The item's place in the source, from 0. */
  readonly index: number;
}

/**
 * The options of every operator that takes a callback.
 *
 * @example
 * from(lines).map(parse, { name: 'parse' });
 */
export interface StageOptions {
  /** What failures call this stage. The default is like `"map#2"`. */
  name?: string | undefined;
}

export type StageKind =
  | 'map'
  | 'filter'
  | 'tap'
  | 'flatMap'
  | 'validate'
  | 'recover'
  | 'mapError'
  | 'take'
  | 'through'
  | 'mapBatch'
  | 'forEach'
  | 'reduce'
  | 'groupBy';

/** One step of a pipeline. `Settings` is what an async pipeline makes of the step's options. */
export interface Stage<Settings = unknown> {
  readonly kind: StageKind;
  readonly name: string;
  /** Its place among all stages, from 1. */
  readonly position: number;
  readonly call: (value: unknown, second?: unknown, third?: unknown) => unknown;
  /** The classes that a `rethrow` callback declares. Without a declaration, every throw is a failure. */
  readonly declared: NonNullable<ReturnType<typeof declarationOf>>['classes'] | undefined;
  /** Whether it is called for failures, not for values. */
  readonly handlesFailures: boolean;
  /** Whether a value goes on as it was, whatever the callback gives. */
  readonly keepsValue: boolean;
  /** Whether a value needs nothing here but one call, and goes on as one value. */
  readonly isPlain: boolean;
  /** For `take`: how many values pass. */
  readonly count: number;
  readonly settings: Settings;
  /** Stages form a list from the last to the first, so that pipelines share their common start. */
  readonly previous: Stage<Settings> | undefined;
}

/** `argument` is the callback, or the count of a `take`. A `guarded` stage has a retry, a timeout or a rate limit. */
export function addStage<Settings>(
  previous: Stage<Settings> | undefined,
  kind: StageKind,
  argument: unknown,
  name: string | undefined,
  settings: Settings,
  guarded = false,
): Stage<Settings> {
  const isTake = kind === 'take';
  if (isTake) checkCount('the count of take', argument);
  else checkFunction(`the callback of ${kind}`, argument);
  // Calling the function that `rethrow` wraps saves a throw for each error that it returns.
  const declaration = isTake ? undefined : declarationOf(argument);
  const position = (previous?.position ?? 0) + 1;
  const keepsValue = kind === 'filter' || kind === 'tap' || kind === 'forEach';
  return {
    kind,
    name: name ?? `${kind}#${position}`,
    position,
    call: (declaration?.fn ?? argument) as Stage['call'],
    declared: declaration?.classes,
    handlesFailures: kind === 'recover' || kind === 'mapError',
    keepsValue,
    isPlain: !guarded && (keepsValue || kind === 'map' || kind === 'validate' || kind === 'reduce'),
    count: isTake ? (argument as number) : Infinity,
    settings,
    previous,
  };
}

export function listStages<Settings>(last: Stage<Settings> | undefined): Stage<Settings>[] {
  const stages: Stage<Settings>[] = [];
  for (let stage = last; stage; stage = stage.previous) stages.push(stage);
  return stages.reverse();
}
