import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Figures } from './figures.ts';
import type { Suite } from './suite.ts';

export interface Measured {
  suite: Suite;
  figures: Figures;
}

function runContender(args: string[]): Record<string, number> {
  const script = fileURLToPath(new URL('contender.js', import.meta.url));
  const { status, stdout, error } = spawnSync(process.execPath, ['--expose-gc', script, ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
    timeout: 300_000,
  });
  if (status !== 0 || stdout === '') throw new Error(`${args.join(' ')} gave no figures`, { cause: error });
  return JSON.parse(stdout) as Record<string, number>;
}

/** Each round gives every contender a fresh process, and starts one contender later, so that drift hits all alike. */
export function runRounds(name: string, suite: Suite, rounds: number, tiny: boolean): Measured {
  const contenders = Object.keys(suite.contenders);
  const figures = new Figures();
  for (let round = 0; round < rounds; round++) {
    const first = round % contenders.length;
    for (const contender of [...contenders.slice(first), ...contenders.slice(0, first)]) {
      figures.add(contender, runContender([name, contender, ...(tiny ? ['--tiny'] : [])]));
    }
  }
  return { suite, figures };
}
