import { readFileSync } from 'node:fs';
import { type AsyncPipeline, fromPages } from '@keepgoing/async';
import { err } from '@keepgoing/core';
import { listFiles } from '@keepgoing/files';
import { defineJob } from '../../src/index.ts';

type User = { id: number; since: Date };

const user = (id: number): User => ({ id, since: new Date(id * 1000) });

/** `ask` stands for a paid call. Unless they are `mended`, the jobs reject the even ids after it. */
export function userJobs(ask: (id: number) => bigint, mended = false) {
  const key = ({ id }: User) => id;
  const process = (users: AsyncPipeline<User>) =>
    users
      .map(({ id, since }) => ({ id, since, score: ask(id) }), { name: 'ask', remember: true })
      .map(({ id, since, score }) => (mended || id % 2 ? [id, +since, Number(score)] : err('even')), { name: 'check' });
  const pages = fromPages((after: bigint = 0n) => ({
    items: [1, 2, 3].map((n) => user(Number(after) + n)),
    next: after < 6n ? after + 3n : null,
  }));
  return {
    pages: defineJob({ source: pages, key, process }),
    list: (...ids: number[]) => defineJob({ source: ids.map(user), key, process }),
  };
}

export const plainList = (...source: unknown[]) =>
  defineJob({ source, process: (all) => all.map((_, { index }) => index) });

export const documents = (folder: string) =>
  defineJob({
    source: listFiles(folder),
    process: (paths) => paths.map((path) => readFileSync(path, 'utf8') || err('empty')),
  });

export const orders = defineJob({
  read: { fields: { id: 'integer', sum: 'number' }, onNotice: () => undefined },
  process: (rows) => rows.map(({ sum }) => sum),
});

export const prices = defineJob({
  read: { columns: ['id', 'price'] },
  key: ({ id }) => id,
  process: (rows) => rows.map(({ price }) => Number(price) || err('no price')),
});
