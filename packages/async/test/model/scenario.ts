import fc from 'fast-check';

/** What a callback does. A stage has a list of these, and picks one by the value and the attempt. */
const act = fc.record({
  outcome: fc.constantFrom('pass', 'pass', 'pass', 'other', 'err', 'throw'),
  /** 0 is a sync callback. Timeouts are 25, so 40 outlasts one and the others never tie with it. */
  ms: fc.constantFrom(0, 0, 1, 2, 3, 7, 12, 40),
  heedsSignal: fc.boolean(),
});

const stage = fc.record({
  kind: fc.constantFrom('map', 'map', 'filter', 'tap', 'flatMap', 'mapBatch', 'recover', 'mapError', 'take', 'through'),
  acts: fc.array(act, { minLength: 1, maxLength: 7 }),
  concurrency: fc.constantFrom(1, 1, 2, 3, Infinity),
  buffer: fc.constantFrom(undefined, undefined, 0, 1, 3),
  ordered: fc.constantFrom(true, true, true, true, false),
  retries: fc.constantFrom(0, 0, 0, 1, 2),
  timeout: fc.constantFrom(undefined, undefined, undefined, 25),
  rateLimit: fc.constantFrom(undefined, undefined, undefined, { limit: 2, interval: 9 }),
  /** The `concurrency` of its service, to which every error is flaky, and which assumes no outage. */
  service: fc.constantFrom(undefined, undefined, undefined, undefined, 1, 3),
  /** Of a batch, or of a take. */
  size: fc.integer({ min: 1, max: 5 }),
  maxWait: fc.constantFrom(undefined, 0, 4),
});

const sometimes = <T>(value: fc.Arbitrary<T>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, { arbitrary: value, weight: 1 });

export const scenario = fc.record({
  length: fc.integer({ min: 0, max: 14 }),
  source: fc.constantFrom('sync', 'async', 'slow', 'batches', 'promises'),
  sourceThrows: fc.constantFrom(false, false, false, false, true),
  stages: fc.array(stage, { maxLength: 4 }),
  maxFailures: sometimes(fc.integer({ min: 0, max: 3 })),
  abortAt: sometimes(fc.integer({ min: 0, max: 60 })),
  breakAfter: sometimes(fc.integer({ min: 1, max: 6 })),
  /** Whether the terminal is `partition`, which has a path of its own for plain values, and not `results`. */
  collects: fc.boolean(),
  /** Whether that path may make a loop of its own. */
  generatesCode: fc.boolean(),
  consumerMs: fc.constantFrom(0, 0, 5),
});

export type Scenario = typeof scenario extends fc.Arbitrary<infer T> ? T : never;
export type StageSpec = Scenario['stages'][number];
export type Act = StageSpec['acts'][number];

/** Values are paths such as `"3"` and `"3.1"`: the source index, then the child of each `flatMap`. */
export const indexOf = (path: string) => parseInt(path);

export function actFor({ acts }: StageSpec, path: string, attempt: number): Act {
  const sum = path.split('.').reduce((total, part) => total * 3 + Number(part), attempt);
  return acts[sum % acts.length]!;
}

export const childrenOf = (path: string, { outcome }: Act) => (outcome === 'other' ? [] : [`${path}.0`, `${path}.1`]);

/** A batch has no timeout here, since which items share one depends on the schedule. */
export const timeoutOf = ({ kind, timeout }: StageSpec) => (kind === 'map' || kind === 'tap' ? timeout : undefined);

export const retriesOf = ({ kind, retries }: StageSpec) => (kind === 'recover' || kind === 'mapError' ? 0 : retries);
