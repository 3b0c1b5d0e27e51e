import { describe } from '@keepgoing/core/internal';
import { folderStore } from './folder/folder-store.ts';
import { withDatabase } from './postgres/database.ts';
import { refuse } from './store/job-error.ts';
import type { Shard } from './store/state.ts';
import type { Address, Store } from './store/store.ts';

/** One letter is a drive. */
const SCHEME = /([a-z][a-z\d+.:-]+):\/\//i;

export function isDatabase(out: string): boolean {
  return /^postgres(ql)?:\/\//i.test(out);
}

/** One shard of one is the whole job. */
export function shardOf({ shard }: Address): Shard | undefined {
  return shard && shard.count > 1 ? { index: shard.index, count: shard.count } : undefined;
}

export async function withStore<T>(address: Address, body: (store: Store) => Promise<T>): Promise<T> {
  const { out, name, shard, signal } = address;
  if (isDatabase(out)) {
    if (name === undefined)
      refuse('a job in PostgreSQL needs a name, which tells it from the others; like --name orders');
    const { postgresStore } = await import('./postgres/postgres-store.ts');
    return withDatabase(out, async (db) => body(await postgresStore(db, name, shard)), signal);
  }
  // Such as a URL in stray quotes, which would put its password into the name of a folder.
  if (/postgres(ql)?:\/\/|password=/i.test(out))
    refuse('the out of a database must be a URL, with nothing before its postgres://');
  const scheme = SCHEME.exec(out)?.[1];
  if (scheme) refuse(`a job cannot keep its state at ${scheme}://; out must be a folder, or begin with postgres://`);
  if (name !== undefined)
    refuse(`a folder holds one job, so leave out the name ${describe(name)}; it is for postgres://`);
  return body(folderStore(out));
}

/** The names of the jobs in a database. */
export async function jobsIn(url: string): Promise<string[]> {
  return withDatabase(url, (await import('./postgres/postgres-store.ts')).jobNames);
}
