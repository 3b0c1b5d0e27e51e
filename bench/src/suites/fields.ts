import { timePerItem } from '../meters.ts';
import { defineSuite } from '../suite.ts';
import { AHEAD, speedAgainst } from '../targets.ts';
import { visiting, type Write } from '../work/big-files.ts';
import { writeSales } from '../work/record-files.ts';

const CASE = '100,000 rows';
const ZOD = "`validate` with zod's coercion";

const writeCsv: Write = (count, setup) => writeSales('csv', count, setup, false).path;

export default defineSuite({
  title: 'Typed fields, from CSV',
  meter: timePerItem,
  cases: { [CASE]: 100_000 },
  baseline: { contender: 'keepgoing', show: 'ratio' },
  contenders: {
    async keepgoing(count, setup) {
      const { readCsv } = await import('keepgoing/files');
      const fields = {
        id: 'integer',
        name: 'text',
        email: 'text',
        city: 'text',
        amount: 'number',
        note: 'text',
      } as const;
      return visiting(writeCsv, setup.size(count), setup, (path, see) =>
        readCsv(path, { fields }).forEach(({ id }) => see(id)),
      );
    },

    async [ZOD](count, setup) {
      const [{ readCsv }, { z }] = await Promise.all([import('keepgoing/files'), import('zod')]);
      const [text, number] = [z.string().min(1), z.coerce.number()];
      const Sale = z.object({ id: number.int(), name: text, email: text, city: text, amount: number, note: text });
      return visiting(writeCsv, setup.size(count), setup, (path, see) =>
        readCsv(path)
          .validate(Sale)
          .forEach(({ id }) => see(id)),
      );
    },
  },
  targets: [speedAgainst(ZOD, CASE, AHEAD)],
});
