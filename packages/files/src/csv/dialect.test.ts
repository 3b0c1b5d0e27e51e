import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { csv, only } from '../../test/read.ts';

test.each([
  ['Kunde:;77;\nVon:;01.02.2025;\n\nTag;Text;Summe;\n03.02.2025;Tee;-4,00;\n', { Summe: '-4,00' }, 'took line 4'],
  ['Card,991\nMonth,May 2025\n\nDay,Sum\n2025-05-02,-5\n', { Day: '2025-05-02' }, 'took line 4'],
  ['Stock as of June 9, 2025\nitem,count\nnail,5\nbolt,6\n', { item: 'nail' }, 'took line 2'],
  ['Visits\n;2021;2022\nEast;1;2\n', { column1: 'East', 2022: '2' }, 'took line 2'],
  ['author\nKim, Su\nOde, Ty\n', { author: 'Kim, Su' }, 'one column'],
  ['a,b\n1,"a \\"b\\", c"\n', { b: 'a "b", c' }, 'backslash'],
  ['a\tb\n1\t"Go" on\n', { b: '"Go" on' }, 'quote: false'],
  ['a\tb\n1\t"x\n2\ty"\n', { a: '1' }, 'quote: false'],
  ["'a','b'\n'1','x, y'\n", { b: 'x, y' }, "with ' as the quote"],
  ['a,b\n="007","=""01"""\n', { a: '007', b: '01' }, 'between the quotes'],
  ['a,b\nx,1\n# y,2\n', { a: 'x' }, 'set comment'],
  ['a,b\nx,1\ny,2\n\nc,d\nz,3\n', { a: 'x' }, 'second table seems to start on line 5'],
  ['a,b\nx,1\n\nInternal\nPage one\n', { a: 'x' }, 'lines 4 to 5 looks like a footer'],
  ['id,mass\n,kg\n1,5\n2,6\n', { mass: 'kg' }, 'line 2 looks like a second header'],
  ['tea,4\njam,9\n', { tea: 'jam' }, 'header: false'],
  ['a b\n1 x\n2 y\n', { 'a b': '1 x' }, 'delimiter'],
  ['a,b,c\n1,2,3\n1\n2\n', { a: '1' }, 'ragged'],
  [iconv.encode('a,b\nRenée Peña,Córdoba\n', 'macintosh'), { a: 'Renée Peña' }, 'macintosh'],
  [iconv.encode('a,b\nJürgen Größe,Köln café\n', 'cp850'), { a: 'Jürgen Größe' }, 'cp850'],
])('%j is read with a notice', async (text, first, notice) => {
  const { values, notices } = await csv(text);
  expect(values[0]).toMatchObject(first);
  expect(notices).toEqual([expect.stringContaining(notice)]);
});

test.each([
  ['name,city\nAnn,Rome\n\nBob,Oslo\nCy,Bern\n', 3],
  ['land,2023,2024\nA,n/a,tbd\nB,1,2\nC,3,4\n', 3],
  ['size,1,2,3\nS,5,6,8\nM,7,8,1\n', 2],
  ['name, amount\nAnn,none\nBob,5\n', 2],
  ['a,b\r\n1,2\r\n\x1a', 1],
  ['a,b\n1,2\0\0', 1],
])('%j keeps its first line as the header', async (text, count) => {
  const { values, ...rest } = await csv(text);
  expect(values).toHaveLength(count);
  expect(rest).toMatchObject({ failures: [], notices: [] });
});

test.each([
  ['a,b\n"x,y"\n', { quote: false }, [{ a: '"x', b: 'y"' }]],
  ['a,b\nx\\,y\\\nz,\\N\n', { escape: '\\' }, [{ a: 'x,y\nz', b: '\\N' }]],
  ['# "\na,b\n#1,2\n3,"\n#4"\n', { comment: '#' }, [{ a: '3', b: '\n#4' }]],
  [
    'a,b\n1\n1,2,3\n',
    { ragged: true },
    [
      { a: '1', b: '' },
      { a: '1', b: '2', column3: '3' },
    ],
  ],
])('%j with %j', async (text, options, values) => {
  expect(await csv(text, options)).toEqual(only(values));
});
