import { timePerItem } from '../meters.ts';
import { defineSuite } from '../suite.ts';
import { AHEAD, speedAgainst } from '../targets.ts';
import { visiting, writeWorkbook } from '../work/big-files.ts';

const CASE = '50,000 rows';

export default defineSuite({
  title: '`readXlsx`, six columns',
  meter: timePerItem,
  rounds: 3,
  cases: { [CASE]: 50_000 },
  baseline: { contender: 'keepgoing', show: 'ratio' },
  contenders: {
    async keepgoing(count, setup) {
      const { readXlsx } = await import('keepgoing/files');
      return visiting(writeWorkbook, setup.size(count), setup, (path, see) =>
        readXlsx(path).forEach(({ id }) => see(id)),
      );
    },

    async 'read-excel-file'(count, setup) {
      const { readSheet } = await import('read-excel-file/node');
      return visiting(writeWorkbook, setup.size(count), setup, async (path, see) => {
        for (const [id] of await readSheet(path)) see(id);
      });
    },

    async exceljs(count, setup) {
      const { default: ExcelJS } = await import('exceljs');
      return visiting(writeWorkbook, setup.size(count), setup, async (path, see) => {
        (await new ExcelJS.Workbook().xlsx.readFile(path)).worksheets[0]?.eachRow((row) => see(row.getCell(1).value));
      });
    },
  },
  targets: ['read-excel-file', 'exceljs'].map((peer) => speedAgainst(peer, CASE, AHEAD)),
});
