import { readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { redisVersion } from './work/redis-server.ts';
import { table } from './tables.ts';

interface Manifest {
  version: string;
  dependencies: Record<string, string>;
}

function manifest(folder: string): Manifest {
  return JSON.parse(readFileSync(new URL(`${folder}/package.json`, import.meta.url), 'utf8')) as Manifest;
}

/** What a reader needs to repeat the run. */
export function machineTable(): string {
  const packages = Object.keys(manifest('..').dependencies)
    .filter((name) => !/^(@types\/|prettier$)/.test(name))
    .map((name) => `${name} ${manifest(`../node_modules/${name}`).version}`);
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return table(
    [
      ['command', '`pnpm bench`'],
      ['date', new Date().toISOString().slice(0, 10)],
      ['Node', `${process.versions.node}, ${type()} ${arch()}`],
      ['hardware', `${cpus()[0]?.model ?? 'unknown processor'}, ${availableParallelism()} cores, ${memory}`],
      ['packages', [...packages, `piscina ${manifest('../../node_modules/piscina').version}`].join(', ')],
      ['Redis', redisVersion() ?? 'none'],
    ],
    2,
  );
}
