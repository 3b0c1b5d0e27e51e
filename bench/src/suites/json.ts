import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { timePerItem } from '../meters.ts';
import { defineSuite } from '../suite.ts';
import { speedAgainst } from '../targets.ts';
import { visiting, writeArray } from '../work/big-files.ts';
import type { Sale } from '../work/record-files.ts';

const CASE = '50,000 elements';

export default defineSuite({
  title: '`readJson`',
  meter: timePerItem,
  cases: { [CASE]: 50_000 },
  baseline: { contender: 'keepgoing', show: 'ratio' },
  contenders: {
    async keepgoing(count, setup) {
      const { readJson } = await import('keepgoing/files');
      return visiting(writeArray, setup.size(count), setup, (path, see) =>
        readJson(path).forEach((sale) => see((sale as Sale).id)),
      );
    },

    async 'stream-json'(count, setup) {
      const { streamArray } = await import('stream-json/streamers/stream-array.js');
      return visiting(writeArray, setup.size(count), setup, (path, see) => {
        const elements = streamArray.withParserAsStream().on('data', ({ value }: { value: Sale }) => see(value.id));
        return pipeline(createReadStream(path), elements);
      });
    },
  },
  targets: [speedAgainst('stream-json', CASE, ['at least', 3])],
});
