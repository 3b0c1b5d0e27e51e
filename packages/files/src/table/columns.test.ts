import { describe, expect, test } from 'vitest';
import { csv, only } from '../../test/read.ts';

describe('columns', () => {
  const columns = ['id', 'amount'];
  const row = { id: '1', amount: '5' };

  test('match in any case and order, and leave the others out', async () => {
    expect(await csv('Note, AMOUNT ,Id\nx,5,1\n', { columns })).toEqual(only([row]));
  });

  test('match however an accent or a space is written', async () => {
    const text = 'Cafe\u0301\u00a0Name,x\n1,2\n';
    expect(await csv(text, { columns: ['café name'] })).toEqual(only([{ 'café name': '1' }]));
  });

  test('prefer the exact spelling', async () => {
    expect(await csv('ID,id\n1,2\n', { columns: ['Id', 'ID'] })).toEqual(only([{ Id: '2', ID: '1' }]));
  });

  test('find the header below details of several cells', async () => {
    const text = 'Account,7\nId,9\nFrom,May\n\nid;amount\n1;5\n';
    expect(await csv(text, { columns })).toEqual({ ...only([row]), notices: [expect.stringContaining('line 5')] });
  });

  test('a missing one stops the run before the first record, and those found are listed', async () => {
    expect(await csv('Sales\nid;total\n1;5\n', { columns })).toEqual({
      ...only([]),
      stop: '<stream>: missing column "amount"; line 2 has "id", "total"',
    });
    expect((await csv('x;y\n1;5\n', { columns })).stop).toMatch('columns "id", "amount"; line 1 has "x", "y"');
    expect((await csv('', { columns })).stop).toMatch('the file is empty');
  });

  test('one that the header repeats gets a notice', async () => {
    const notices = [expect.stringContaining('repeats "id"')];
    expect(await csv('id,amount,id\n1,5,2\n', { columns })).toEqual({ ...only([row]), notices });
  });

  test('name the cells in order where there is no header', async () => {
    expect(await csv('1,5\n2\n', { columns, header: false })).toMatchObject({ values: [row], failures: [{ line: 2 }] });
  });
});

describe('no cell is lost', () => {
  test.each([
    ['a,a,a\n1,2,3', { a: '1', a_2: '2', a_3: '3' }],
    ['a,a,a_2\n1,2,3', { a: '1', a_3: '2', a_2: '3' }],
    ['a,,c\n1,2,3', { a: '1', column2: '2', c: '3' }],
    [',column1,c\n1,2,3', { column1_2: '1', column1: '2', c: '3' }],
    [',a\nx,y', { column1: 'x', a: 'y' }],
    ['a,\n1,2', { a: '1', column2: '2' }],
    ['a,b,\n1,2,3', { a: '1', b: '2', column3: '3' }],
  ])('under the names of %j', async (text, row) => {
    expect((await csv(text)).values).toEqual([row]);
  });

  test.each([{}, { columns: ['__proto__', 'constructor'] }])('nor a prototype touched, with %j', async (options) => {
    const [row] = (await csv('__proto__,constructor\n1,2\n', options)).values;
    expect(JSON.stringify(row)).toBe('{"__proto__":"1","constructor":"2"}');
    expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
  });
});
