import { resolve } from 'node:path';
import { isSame } from './fingerprint.ts';
import type { Input } from './state.ts';

/** The inputs of a run in the order of their records, and where each lies today. */
export interface Matched {
  inputs: Input[];
  paths: string[];
  /** So many of them, from the first on, are those of an earlier sitting. */
  earlier: number;
}

/** For inputs that lie where they are named. */
export function unmoved(inputs: Input[], earlier = 0): Matched {
  return { inputs, paths: inputs.map(({ file }) => file), earlier };
}

const contentOf = ({ bytes, crc32 }: Input): string => `${bytes} ${crc32}`;

/** Whether all of them read the same, as the shards of one job must. */
export function readAlike(runs: readonly { inputs: readonly Input[] }[]): boolean {
  return new Set(runs.map(({ inputs }) => inputs.map(contentOf).join())).size === 1;
}

/** Finds each earlier input among those given, by its name or else its content, and puts the new ones last. Or says why not. */
export function matchInputs(saved: readonly Input[], given: readonly Input[]): Matched | string {
  const byName = new Map(given.map((input) => [resolve(input.file), input]));
  const unmatched = new Set(given);
  const inPlace = saved.map((input) => {
    const now = byName.get(resolve(input.file));
    return now && isSame(now, input) && unmatched.delete(now) ? now : undefined;
  });
  const byContent = new Map([...unmatched].map((input) => [contentOf(input), [] as Input[]]));
  for (const input of unmatched) byContent.get(contentOf(input))?.push(input);
  const paths: string[] = [];
  for (const [i, input] of saved.entries()) {
    const now = inPlace[i] ?? byContent.get(contentOf(input))?.shift();
    if (!now)
      return `${input.file} ${byName.has(resolve(input.file)) ? 'has changed since' : 'is no longer among its inputs'}`;
    if (now.layout.format !== input.layout.format) return `it read ${now.file} in another format or layout`;
    unmatched.delete(now);
    paths.push(now.file);
  }
  // Rejects name an input as it was first given, so a new one must not take that name.
  const names = new Set(saved.map(({ file }) => file));
  const added = [...unmatched].map(({ file }) => file);
  const usurper = added.find((file) => names.has(file));
  if (usurper) return `${usurper} has changed since`;
  return { inputs: [...saved, ...unmatched], paths: [...paths, ...added], earlier: saved.length };
}
