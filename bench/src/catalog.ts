import { readdirSync } from 'node:fs';
import type { Suite } from './suite.ts';

/** Every suite, by the name of its file. */
export const SUITES: Record<string, () => Promise<{ default: Suite }>> = Object.fromEntries(
  readdirSync(new URL('suites', import.meta.url)).map((file) => [
    file.replace(/\.[jt]s$/, ''),
    () => import(new URL(`suites/${file}`, import.meta.url).href),
  ]),
);

/** The choice of that name, or an error that lists the names. Backticks, which a shell would run, may be left out. */
export function pick<T>(what: string, choices: Record<string, T>, name: string | undefined): T {
  const plain = (text?: string): string | undefined => text?.replaceAll('`', '');
  for (const [key, choice] of Object.entries(choices)) if (plain(key) === plain(name)) return choice;
  const names = Object.keys(choices).map((key) => JSON.stringify(plain(key)));
  throw new RangeError(`the ${what} must be one of ${names.join(', ')}; received ${JSON.stringify(name)}`);
}

export async function loadSuite(name: string | undefined): Promise<Suite> {
  return (await pick('suite', SUITES, name)()).default;
}
