import { checkFunction, declarationOf, rethrow } from '@keepgoing/core/internal';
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
  | 'divert'
  | 'distinct'
  | 'gather'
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
  /** For `gather`: the position of its `flatMap`. */
  readonly undoes: number | undefined;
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
  else if (typeof argument !== 'function' && kind !== 'gather') checkFunction(`the callback of ${kind}`, argument);
  // Calling the function that `rethrow` wraps saves a throw for each error that it returns.
  const declaration = typeof argument === 'function' ? declarationOf(argument) : undefined;
  const position = (previous?.position ?? 0) + 1;
  const keepsValue = kind === 'filter' || kind === 'tap' || kind === 'forEach';
  return {
    kind,
    name: name ?? `${kind}#${position}`,
    position,
    call: (declaration?.fn ?? argument) as Stage['call'],
    declared: declaration?.classes,
    handlesFailures: kind === 'recover' || kind === 'mapError' || kind === 'divert',
    keepsValue: keepsValue || kind === 'distinct',
    isPlain: !guarded && (keepsValue || kind === 'map' || kind === 'validate' || kind === 'reduce'),
    count: isTake ? (argument as number) : Infinity,
    undoes: kind === 'gather' ? flatMapToUndo(previous) : undefined,
    settings,
    previous,
  };
}

/** The nearest `flatMap` that is not undone yet. */
function flatMapToUndo(last: Stage | undefined): number {
  let undoneFrom = Infinity;
  for (let stage = last; stage; stage = stage.previous) {
    if (stage.position >= undoneFrom) continue;
    if (stage.kind === 'flatMap') return stage.position;
    if (stage.kind === 'divert' || stage.kind === 'take' || stage.kind === 'through')
      throw new TypeError(`gather needs a flatMap before it, and no ${stage.kind} in between`);
    undoneFrom = stage.undoes ?? undoneFrom;
  }
  throw new TypeError('gather needs a flatMap before it');
}

/** The callback that `make` makes of a function which takes other arguments. It declares what `fn` does. */
export function adapt(fn: unknown, make: (bare: Stage['call']) => Stage['call']): unknown {
  const declaration = declarationOf(fn);
  const call = make((declaration?.fn ?? fn) as Stage['call']);
  return declaration ? rethrow(call, ...declaration.classes) : call;
}

/** The key of a `distinct` that is given none. */
export const itself = (value: unknown): unknown => value;

export function listStages<Settings>(last: Stage<Settings> | undefined): Stage<Settings>[] {
  const stages: Stage<Settings>[] = [];
  for (let stage = last; stage; stage = stage.previous) stages.push(stage);
  return stages.reverse();
}
