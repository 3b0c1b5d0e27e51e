import { renameSync } from 'node:fs';
import { expect, test } from 'vitest';
import { err } from '@keepgoing/core';
import { type Sandbox, sandbox } from '../../test/sandbox.ts';
import { readState, writeState } from '../folder/folder.ts';
import { retryRejects, runJob } from '../index.ts';

const job = {
  read: { onNotice: () => undefined },
  process: (all) => all.map((row, { index }) => (index < 2 ? err(`no price in row ${index}`) : row)),
};

/** A folder as version 1 left it after two rejects: with one group, and the first line for the header. */
async function stoppedInVersion1(box: Sandbox, more = (state) => state) {
  await runJob(job, { ...box.at, limit: 2 });
  const state = (await readState(box.out))!;
  const layout = { format: 'csv', delimiter: ',', header: ['Card', '9'], width: 2 } as const;
  const summary = { ...state.summary, groups: [{ ...state.summary.groups[0]!, count: 2 }] };
  await writeState(
    box.out,
    more({ ...state, paused: undefined, summary, inputs: [{ ...state.inputs[0]!, layout }] }),
    () => undefined,
  );
  box.edit('out/run.json', '"version": 3', '"version": 1');
}

const files = { 'in.csv': 'Card,9\n\nday,sum\n1,5\n2,6\n="03",7\n', 'moved/.keep': '' };

test.each(['in.csv', 'moved/in.csv'])(
  'a run of version 1 goes on reading %s as it began, in every sitting',
  async (name) => {
    const box = sandbox(files);
    await stoppedInVersion1(box);
    renameSync(box.at.input, box.path(name));
    const at = { input: box.path(name), out: box.out };
    await runJob(job, { ...at, limit: 1 });
    expect(JSON.parse(box.read('out/run.json'))).toMatchObject({ version: 3, inputs: [{ layout: { edition: 1 } }] });
    expect(await runJob(job, at)).toMatchObject({ read: 4, groups: [{ count: 2, variants: [] }] });
    expect(box.output()).toEqual([
      { Card: '2', 9: '6' },
      { Card: '="03"', 9: '7' },
    ]);
  },
);

test('a group of a retry of version 1 does not claim that its messages were the same', async () => {
  const box = sandbox(files);
  await stoppedInVersion1(box, (state) => {
    const { checkpoint, summary } = state;
    return { ...state, finished: true, retry: { of: checkpoint.rejects, finished: true, checkpoint, summary } };
  });
  expect(await retryRejects(job, { out: box.out })).toMatchObject({ groups: [{ count: 2, variants: [] }] });
});
