import { describe, expect, test, vi } from 'vitest';
import { csv, only, streamOf } from '../../test/read.ts';
import { readCsv } from '../index.ts';

const clean = [
  { a: '1', b: 'x' },
  { a: '2', b: 'y' },
];

test.each(
  Object.entries({
    LF: 'a,b\n1,x\n2,y\n',
    CRLF: 'a,b\r\n1,x\r\n2,y\r\n',
    CR: 'a,b\r1,x\r2,y\r',
    'mixed line ends': 'a,b\r1,x\r\n2,y\n',
    'no last line end': 'a,b\n1,x\n2,y',
    'blank lines': '\n\na,b\n\n1,x\n\n\n2,y\n\n',
    'lines of spaces': '  \na,b\n \t\n1,x\n2,y\n ',
    'rows of bare delimiters': ',\na,b\n,\n1,x\n , ,,\n2,y\n,\n',
    'rows of bare semicolons': ';\na;b\n;\n1;x\n2;y\n;\n',
    'an empty last column': 'a,b,\n1,x,\n2,y,\n',
    'empty last columns that some rows lack': 'a,b,,\n1,x,,\n2,y\n',
    'a delimiter after each row but the header': 'a,b\n1,x,\n2,y,\n',
    semicolons: 'a;b\n1;x\n2;y\n',
    tabs: 'a\tb\n1\tx\n2\ty\n',
    bars: 'a|b\n1|x\n2|y\n',
    'quoted cells with semicolons': '"a";"b"\n"1";"x"\n"2";"y"\n',
    'a sep= line': 'sep=:\r\na:b\n1:x\n2:y\n',
    'a quoted sep= line after a byte-order mark': '\ufeff"sep=;"\na;b\n1;x\n2;y\n',
    'spaces around cells and names': ' a , b\n1\u00a0,\tx\n 2, "y" \n',
  }),
)('reads a file with %s like the clean one', async (_, text) => {
  expect(await csv(text)).toEqual(only(clean));
});

test.each(['', '\n \n', 'a,b', 'a,b\n'])('%j has no records', async (text) => {
  expect(await csv(text)).toEqual(only([]));
});

describe('the delimiter', () => {
  test.each([
    ['n;price\nx;1,5\ny;2,5\n', { n: 'x', price: '1,5' }],
    ['id,tags\n1,a;b\n2,c;d\n', { id: '1', tags: 'a;b' }],
    ['id,tags\n1,a|b|c\n2,d|e|f\n', { id: '1', tags: 'a|b|c' }],
    ['n\tplace\nx\tOslo, Norway\n', { n: 'x', place: 'Oslo, Norway' }],
    ['n;price, net;tax\nx;1,5;2\n', { n: 'x', 'price, net': '1,5', tax: '2' }],
    ['"a;b",c\n"1;2",3\n', { 'a;b': '1;2', c: '3' }],
    ['id,text\n1,"t\na|b\nc|d\ne|f\n"\n', { id: '1', text: 't\na|b\nc|d\ne|f\n' }],
    ['note\nx;y\nplain\nmore\n', { note: 'x;y' }],
  ])('is not confused by another in %j', async (text, first) => {
    const { values, ...rest } = await csv(text);
    expect(values[0]).toEqual(first);
    expect(rest).toMatchObject({ failures: [], notices: [] });
  });

  test('is not confused by a bad row', async () => {
    const { values, notices } = await csv('id,tags\n1,a;b,extra\n2,c;d\n');
    expect({ values, notices }).toEqual({ values: [{ id: '2', tags: 'c;d' }], notices: [] });
  });

  test('gets a notice when two fit equally well', async () => {
    const { notices } = await csv('n;price, net\nx;1,5\ny;2,5\n');
    expect(notices).toEqual([expect.stringMatching(/";" and "," fit equally well.*delimiter/)]);
  });

  test.each(['a:b\n1:x\n', 'a，b\n1，x\n', '"a,b"\n"1,x"\n'])(
    'gets a notice when %j is read as one column',
    async (text) => {
      expect((await csv(text)).notices).toEqual([expect.stringMatching(/read as one column.*delimiter option/)]);
    },
  );

  test.each(['time\n10:30\n11:45\n', 'full name\nAnn Lee\n'])('gets none for the single column of %j', async (text) => {
    expect((await csv(text)).notices).toEqual([]);
  });

  test('the option overrides what is found or stated, and may be long', async () => {
    expect(await csv('a;b\n1;x\n', { delimiter: ',' })).toEqual(only([{ 'a;b': '1;x' }]));
    expect(await csv('sep=;\na::b\n1::"x"\n2::y', { delimiter: '::' })).toEqual(only(clean));
  });

  test('a tab is not trimmed away', async () => {
    expect(await csv('a\tb\tc\n\t "x"\t\n')).toEqual(only([{ a: '', b: 'x', c: '' }]));
  });
});

describe('lines above the header', () => {
  test.each([
    ['Sales\na,b\n1,x\n2,y\n', 2],
    ['Sales,\n,\na,b\n1,x\n2,y\n', 3],
    ['Sales\nExported: today\n\na;b\n1;x\n2;y\n', 4],
    ['Sales, March\na;b\n1;x\n2;y\n', 2],
    ['"Best" sales\na,b\n1,x\n2,y\n', 2],
  ])('are skipped with a notice in %j', async (text, line) => {
    const notice = expect.stringMatching(`^<stream>: took line ${line} for the header.*headerLine`);
    expect(await csv(text)).toEqual({ ...only(clean), notices: [notice] });
  });

  test.each(['Account,7\n\na,b,c\n1,2,3\n4,5,6\n', 'Account,7,\na,b,c\n1,2,3\n4,5,6\n'])(
    'may have two cells, if the table below is wider, as in %j',
    async (text) => {
      expect(await csv(text)).toMatchObject({
        values: [{ a: '1' }, { c: '6' }],
        notices: [expect.stringMatching(/took line/)],
      });
    },
  );

  test('headerLine overrides, whatever is above it', async () => {
    expect(await csv('Account,7\n"open\n\na,b\n1,x\n2,y', { headerLine: 4 })).toEqual(only(clean));
    expect((await csv('Sales\na,b\n', { headerLine: 1 })).failures).toMatchObject([{ line: 2 }]);
    expect((await csv('a,b\n', { headerLine: 5 })).stop).toMatch('headerLine is 5, but the file ends before');
  });

  test('the header of a single column is no title', async () => {
    expect(await csv('name\nLee, Ann\nBo\nCy\n')).toMatchObject({
      values: [{ name: 'Bo' }, { name: 'Cy' }],
      failures: [{ line: 2 }],
    });
    expect((await csv('price\n1,5\n2,5\n')).values).toEqual([{ price: '1,5' }, { price: '2,5' }]);
  });

  test('a notice is a process warning by default, and cannot repaint the terminal', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
    await readCsv(streamOf('\x1b[2JSales\na,b\n1,x\n')).toArray();
    expect(warn.mock.calls).toEqual([[expect.stringContaining('"\\u001b[2JSales"')]]);
    warn.mockRestore();
  });
});

describe('stops before the first record', () => {
  test.each([
    ['a,"b\n1,x\n2,y\n', 'the header on line 1 cannot be read: a quote is never closed'],
    ['{"a":1,"b":2}\n{"a":3,"b":4}\n', 'this is JSON, not CSV'],
    ['[\n  {"a":1,"b":2}\n]', 'this is JSON, not CSV'],
    ['<!DOCTYPE html>\n<p>Not found', 'this is HTML or XML, not CSV'],
    ['\x7fELF\x02\x01\x01\0\0\0', 'this is binary data'],
  ])('on %j', async (text, problem) => {
    expect(await csv(text)).toEqual({ ...only([]), stop: expect.stringContaining(`<stream>: ${problem}`) });
  });
});

describe('trim: false', () => {
  test('keeps spaces and rows of empty cells, but no blank lines', async () => {
    expect(await csv('a, b\n 1,x \n,\n\n \n', { trim: false })).toEqual(
      only([
        { a: ' 1', ' b': 'x ' },
        { a: '', ' b': '' },
      ]),
    );
  });

  test('keeps a cell of spaces in a single column', async () => {
    expect(await csv('a\n \n\n""\n', { trim: false })).toEqual(only([{ a: ' ' }, { a: '' }]));
  });
});

describe('header: false', () => {
  test('gives arrays of text', async () => {
    expect(await csv('007;2024-01-31\n1e3;true\n', { header: false })).toEqual(
      only([
        ['007', '2024-01-31'],
        ['1e3', 'true'],
      ]),
    );
  });

  test('expects as many cells as most records have', async () => {
    expect(await csv('1\n2,y\n3,z\n', { header: false })).toMatchObject({ failures: [{ line: 1 }] });
  });
});
