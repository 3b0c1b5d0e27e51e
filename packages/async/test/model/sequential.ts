import { actFor, childrenOf, retriesOf, type Scenario, type StageSpec, timeoutOf } from './scenario.ts';

/** A value, or a failure with its stage and attempts. A timeout's error does not say which child it was for. */
export type Expected = { path: string } | { path: string; stage: string; attempts: number };

function* apply(spec: StageSpec, position: number, items: Iterable<Expected>): Generator<Expected> {
  const { kind } = spec;
  let taken = 0;
  for (const item of items) {
    const { path } = item;
    if ('stage' in item) {
      yield kind === 'recover' && actFor(spec, path, 1).outcome === 'pass' ? { path } : item;
    } else if (kind === 'take') {
      yield item;
      if (++taken === spec.size) return;
    } else if (kind === 'recover' || kind === 'mapError' || kind === 'through') {
      yield item;
    } else {
      const fails = (attempt: number) => {
        const { outcome, ms } = actFor(spec, path, attempt);
        return outcome === 'err' || outcome === 'throw' || ms > (timeoutOf(spec) ?? Infinity);
      };
      let attempts = 1;
      while (fails(attempts) && attempts <= retriesOf(spec)) attempts++;
      const act = actFor(spec, path, attempts);
      if (fails(attempts)) yield { path, stage: `${kind}#${position}`, attempts };
      else if (kind === 'flatMap') yield* childrenOf(path, act).map((child) => ({ path: child }));
      else if (kind !== 'filter' || act.outcome === 'pass') yield item;
    }
  }
}

/** What a plain loop would give, one item at a time, and whether it would read the source to its end. */
export function sequential({ length, stages }: Scenario) {
  const state = { readsToEnd: false };
  function* source() {
    for (let index = 0; index < length; index++) yield { path: String(index) };
    state.readsToEnd = true;
  }
  const items = [...stages.reduce<Iterable<Expected>>((before, spec, i) => apply(spec, i + 1, before), source())];
  return { items, ...state };
}
