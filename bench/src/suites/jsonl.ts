import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { timePerItem } from '../meters.ts';
import { defineSuite } from '../suite.ts';
import { speedAgainst } from '../targets.ts';
import { type Read, reading } from '../work/record-files.ts';

const CASE = '1% failing';
const READLINE = '`readline` with `JSON.parse`';

export default defineSuite({
  title: '`readJsonl`',
  meter: timePerItem,
  effort: { ms: 200 },
  cases: { [CASE]: undefined },
  baseline: { contender: 'keepgoing', show: 'ratio' },
  contenders: {
    async keepgoing(_, setup) {
      const { readJsonl } = await import('keepgoing/files');
      return reading('jsonl', setup, (path) => readJsonl(path).partition());
    },

    [READLINE]: (_, setup) =>
      reading('jsonl', setup, async (path) => {
        const { values, failures }: Read = { values: [], failures: [] };
        let line = 0;
        // Node's docs advise the event over `for await` where speed matters.
        const lines = createInterface({ input: createReadStream(path), crlfDelay: Infinity }).on('line', (raw) => {
          line++;
          try {
            values.push(JSON.parse(raw));
          } catch (error) {
            failures.push({ error, line, raw });
          }
        });
        await once(lines, 'close');
        return { values, failures };
      }),
  },
  targets: [speedAgainst(READLINE, CASE, ['at least', 1])],
});
