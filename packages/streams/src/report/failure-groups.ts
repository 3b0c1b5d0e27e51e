import type { FailureGroup } from './failure.ts';
import { type Reason, reasonOf } from './reason.ts';
import { addVariant, canVary, templateOf } from './variants.ts';

/** What the report should tell the user about an error. It is kept beside the error, which is not ours to change. */
export const adviceOn = /* @__PURE__ */ new WeakMap<object, string>();

/** More are tracked than listed, so that a large group still shows when it starts late. */
const TRACKED = 1000;
const LISTED = 50;
/** How many reasons that are alike are counted apart. */
const KEPT_APART = 5;
const OTHER = '(other)';

function largestFirst(a: FailureGroup, b: FailureGroup): number {
  return b.count - a.count || a.firstIndex - b.firstIndex;
}

function copyOf<G extends FailureGroup>(group: G): G {
  return { ...group, ...(group.variants && { variants: group.variants.map((seen) => [...seen]) }) };
}

/** A group from a job folder of format version 1, which joined like messages and did not note how they differ. */
export function fromFormat1<G extends FailureGroup>(group: G): G {
  return group.count > 1 && canVary(group.message) ? { ...group, variants: [] } : group;
}

/** Groups failures in bounded memory. The smallest groups fold into one, so the counts always add up. */
export class FailureGroups {
  /** The groups that are alike, by what they have in common. */
  readonly #families = new Map<string, FailureGroup[]>();
  readonly #other: FailureGroup = {
    stage: OTHER,
    kind: 'string',
    message: 'various errors',
    count: 0,
    firstIndex: Infinity,
  };
  readonly #onJoin: ((into: FailureGroup, group: FailureGroup) => void) | undefined;
  #size = 0;
  /** Like failures come in runs, and remembering the latest saves the regular expressions. */
  #latest: FailureGroup | undefined;
  #latestText: string | undefined;

  /** `onJoin` hears that a group which was handed out has become part of another. */
  constructor(onJoin?: (into: FailureGroup, group: FailureGroup) => void) {
    this.#onJoin = onJoin;
  }

  /** Returns the group that the failure became part of. */
  addFailure(stage: string, error: unknown, index: number): FailureGroup {
    const isText = typeof error === 'string';
    const latest = this.#latest?.stage === stage && index >= this.#latest.firstIndex ? this.#latest : undefined;
    if (latest && isText && error === this.#latestText) return countIn(latest);
    const reason = reasonOf(error);
    const advice = adviceOn.get(error as object);
    if (latest && !isText && (!advice || latest.advice) && isSame(latest, reason)) return countIn(latest);
    const group = this.addGroup({ stage, ...reason, count: 1, firstIndex: index, ...(advice && { advice }) });
    this.#latestText = isText ? error : undefined;
    return (this.#latest = group);
  }

  /** Takes in a group of another summary, and returns the one that it became part of. */
  addGroup(group: FailureGroup): FailureGroup {
    if (group.stage === OTHER) return join(this.#other, group);
    const { stage, kind, className = '', code = '', variants } = group;
    const parts: string[] = [];
    const key = `${stage}\x01${kind}\x01${className}\x01${code}\x01${templateOf(group, parts)}${variants?.length === 0 ? '?' : ''}`;
    let family = this.#families.get(key);
    const known = family?.find((one) => one.variants ?? (!variants && isSame(one, group)));
    if (known) return join(known, group, parts);
    if (this.#size >= TRACKED) {
      this.#foldSmallest();
      family = this.#families.get(key);
    }
    const added = copyOf(group);
    if (!family) this.#families.set(key, (family = []));
    family.push(added);
    this.#size++;
    return family.length > (variants ? 1 : KEPT_APART) ? this.#merge(family) : added;
  }

  /** The largest groups, each as `extend` makes it from a copy and the one that `addFailure` or `addGroup` returned. */
  list<G extends FailureGroup>(extend: (copy: FailureGroup, original: FailureGroup) => G = (copy) => copy as G): G[] {
    const copy = (group: FailureGroup): G => extend(copyOf(group), group);
    const groups = this.#largestFirst().map(copy);
    const other = copy(this.#other);
    for (const group of groups.splice(LISTED - 1)) join(other, group);
    return other.count > 0 ? [...groups, other].sort(largestFirst) : groups;
  }

  #largestFirst(): FailureGroup[] {
    return [...this.#families.values()].flat().sort(largestFirst);
  }

  #merge(family: FailureGroup[]): FailureGroup {
    const merged: FailureGroup = { ...(family[0] as FailureGroup), count: 0, variants: [] };
    this.#size -= family.length - 1;
    this.#latest = undefined;
    for (const group of family.splice(0, family.length, merged).sort((a, b) => a.firstIndex - b.firstIndex)) {
      const parts: string[] = [];
      templateOf(group, parts);
      parts.forEach((part, place) => addVariant(merged.variants as string[][], place, part));
      join(merged, group, parts);
      this.#onJoin?.(merged, group);
    }
    return merged;
  }

  #foldSmallest(): void {
    const folded = new Set(this.#largestFirst().slice(TRACKED / 2));
    for (const group of folded) join(this.#other, group);
    for (const [key, family] of this.#families) {
      const kept = family.filter((group) => !folded.has(group));
      if (kept.length > 0) this.#families.set(key, kept);
      else this.#families.delete(key);
    }
    this.#size -= folded.size;
    this.#latest = undefined;
  }
}

function countIn(group: FailureGroup): FailureGroup {
  group.count++;
  return group;
}

function isSame(a: Reason, b: Reason): boolean {
  return (
    a.message === b.message &&
    a.kind === b.kind &&
    a.cause === b.cause &&
    a.code === b.code &&
    a.className === b.className
  );
}

/** Adds `group`, whose varying parts are `parts`, to `into`. The sample is that of the earlier one. */
function join(into: FailureGroup, group: FailureGroup, parts: string[] = []): FailureGroup {
  const { variants } = into;
  into.count += group.count;
  if (group.advice && into.stage !== OTHER) into.advice ??= group.advice;
  if (variants?.length) {
    parts.forEach((part, place) => {
      for (const seen of group.variants?.[place] ?? [part]) addVariant(variants, place, seen);
    });
  }
  if (group.firstIndex >= into.firstIndex) return into;
  into.firstIndex = group.firstIndex;
  if (into.stage === OTHER) return into;
  into.message = group.message;
  if (group.cause !== undefined) into.cause = group.cause;
  return into;
}
