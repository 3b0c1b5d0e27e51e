import { expect, test } from 'vitest';
import { RecordTally } from './record-tally.ts';

test('a summary taken on the way does not change a later one', () => {
  const tally = new RecordTally();
  let index = 0;
  const fail = (stage: string, times: number) => {
    for (; times > 0; times--, index++) {
      tally.addFailure({ stage, error: 'no', input: index, index, attempts: 1, location: { file: 'a', line: index } });
    }
  };
  fail('late', 1);
  for (let stage = 0; stage < 49; stage++) fail(`stage ${stage}`, 2);
  expect(tally.summary().groups.at(-1)).toMatchObject({ stage: '(other)', count: 1, firstIndex: 0 });

  fail('late', 2);
  const { groups } = tally.summary();
  expect(groups[0]).toMatchObject({ stage: 'late', count: 3, examples: [{ line: 0 }, { line: 99 }, { line: 100 }] });
  expect(groups.find(({ stage }) => stage === '(other)')).toMatchObject({ count: 2, firstIndex: 97 });
});
