import { messageOf, nameOf } from '@keepgoing/core/internal';

/** Failures of one stage whose messages differ only in numbers and quoted values. */
export type FailureGroup = {
  stage: string;
  /** The error's `name`, else its `typeof`. */
  kind: string;
  /** The message of the group's first failure. */
  message: string;
  count: number;
  firstIndex: number;
};

const MESSAGE_LENGTH = 200;
/** More are tracked than listed, so that a large group still shows when it starts late. */
const TRACKED = 1000;
const LISTED = 50;
const OTHER = '(other)';

/** Quoted values (one that the length limit cut open too), UUIDs and numbers. A quote after a letter is an apostrophe. */
const VARYING = /(?<!\w)(["'`])(?:\\.|.)*?(?:\1(?!\w)|$)|[\da-f]{8}-[\da-f-]{27}|-?\d+(?:[.,]\d+)*(?:e[+-]?\d+)?/gis;

/** Whether other messages can fall in one group with this one. */
export function canVary(message: string): boolean {
  return message.search(VARYING) >= 0;
}

function largestFirst(a: FailureGroup, b: FailureGroup): number {
  return b.count - a.count || a.firstIndex - b.firstIndex;
}

/** Adds `group` to `into`, whose sample message is that of the earlier one. */
function join(into: FailureGroup, { count, firstIndex, message }: FailureGroup): void {
  into.count += count;
  if (firstIndex >= into.firstIndex) return;
  into.firstIndex = firstIndex;
  if (into.stage !== OTHER) into.message = message;
}

/** Groups failures in bounded memory. The smallest groups fold into one, so the counts always add up. */
export class FailureGroups {
  readonly #groups = new Map<string, FailureGroup>();
  #other: FailureGroup = { stage: OTHER, kind: 'string', message: 'various errors', count: 0, firstIndex: Infinity };
  /** Like failures come in runs, and remembering the latest saves the regular expression. */
  #latest: FailureGroup | undefined;
  #latestMessage = '';

  /** Returns the group that the failure became part of. */
  addFailure(stage: string, error: unknown, index: number): FailureGroup {
    const kind = nameOf(error);
    const message = messageOf(error);
    const latest = this.#latest;
    if (
      latest?.stage === stage &&
      latest.kind === kind &&
      this.#latestMessage === message &&
      index >= latest.firstIndex
    ) {
      latest.count++;
      return latest;
    }
    this.#latest = this.addGroup({
      stage,
      kind,
      message: message.slice(0, MESSAGE_LENGTH),
      count: 1,
      firstIndex: index,
    });
    this.#latestMessage = message;
    return this.#latest;
  }

  /** Takes in a group of another summary, and returns the one that it became part of. */
  addGroup(group: FailureGroup): FailureGroup {
    const key = `${group.stage}\0${group.kind}\0${group.message.replace(VARYING, '\0')}`;
    let into = group.stage === OTHER ? this.#other : this.#groups.get(key);
    if (into) {
      join(into, group);
    } else {
      if (this.#groups.size >= TRACKED) this.#foldSmallest();
      this.#groups.set(key, (into = { ...group }));
    }
    return into;
  }

  /** The largest groups, each as `copy` makes it from the one that `addFailure` or `addGroup` returned. */
  list<G extends FailureGroup>(copy: (group: FailureGroup) => G = (group) => ({ ...group }) as G): G[] {
    const groups = [...this.#groups.values()].sort(largestFirst).map(copy);
    const other = copy(this.#other);
    for (const group of groups.splice(LISTED - 1)) join(other, group);
    return other.count > 0 ? [...groups, other].sort(largestFirst) : groups;
  }

  #foldSmallest(): void {
    for (const [key, group] of [...this.#groups].sort((a, b) => largestFirst(a[1], b[1])).slice(TRACKED / 2)) {
      join(this.#other, group);
      this.#groups.delete(key);
    }
    this.#latest = undefined;
  }
}
