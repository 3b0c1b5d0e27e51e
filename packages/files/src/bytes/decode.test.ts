import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { csv, cut, jsonl, lines, only } from '../../test/read.ts';

const table = (names) => `id,name\n${names.map((name, id) => `${id},${name}\n`).join('')}`;
const rowsOf = (names) => names.map((name, id) => ({ id: String(id), name }));
const latin1 = (text) => Buffer.from(text, 'latin1');

describe.each(['utf-8', 'utf-16le', 'utf-16be'])('%s', (encoding) => {
  const names = ['Zoë', '上海', '😀', 'a real \ufffd'];

  test.each([true, false])('is read like the clean file, a byte at a time, with a mark: %s', async (addBOM) => {
    expect(await csv(cut(iconv.encode(table(names), encoding, { addBOM }), [1]))).toEqual(only(rowsOf(names)));
  });

  test('is known without a mark where little is ASCII', async () => {
    const text = ['名前と住所と電話番号', '山田太郎東京都千代田区'];
    expect(await lines(iconv.encode(`${text.join('\n')}\n`, encoding))).toEqual(only(text));
  });

  test('has a mark that outranks the option', async () => {
    expect(await lines(iconv.encode('é', encoding, { addBOM: true }), { encoding: 'gbk' })).toEqual(only(['é']));
  });
});

describe.each([
  ['cp1252', ['José', 'Müller', '€5', 'it’s', 'François']],
  ['cp1252', ['José']],
  ['cp1252', ['café', 'naïve']],
  ['cp1250', ['Łukasz', 'Kraków', 'Wałęsa', 'Gdańsk']],
  ['cp1251', ['Иван Петров', 'Москва', 'Ольга']],
  ['GBK', ['张伟', '北京市', '王芳', '上海市']],
  ['Shift JIS', ['田中さくら', '東京都', 'ヤマダ', '表示']],
  ['cp949', ['김민수', '서울특별시', '이영희']],
])('%s: %j', (encoding, names) => {
  const bytes = iconv.encode(table(names), encoding);
  const notices = [expect.stringMatching(/not UTF-8, so read as .+ a guess; set the encoding option/)];

  test('is read as the option names it', async () => {
    expect(await csv(cut(bytes, [1]), { encoding })).toEqual(only(rowsOf(names)));
  });

  test('is guessed, with a notice', async () => {
    expect(await csv(bytes)).toEqual({ ...only(rowsOf(names)), notices });
  });

  test('is guessed when its first byte comes late', async () => {
    const late = [...Array.from({ length: 2000 }, () => 'plain '.repeat(20).trim()), ...names];
    expect(await csv(iconv.encode(table(late), encoding))).toEqual({ ...only(rowsOf(late)), notices });
  });
});

test.each([
  ['latin1', [0x80], '€'],
  ['UTF8', [0xc3, 0xa9], 'é'],
  ['utf-16', [0, 0x61, 0, 0x62], 'ab'],
  ['cp850', [0x82], 'é'],
  ['macintosh', [0x8e], 'é'],
])('the option takes the name %s', async (encoding, bytes, text) => {
  expect(await lines(bytes, { encoding })).toEqual(only([text]));
});

test.each([1, 3, 1001, 65_536])('no character of GB18030 is lost in chunks of %i bytes', async (size) => {
  const text = ['😀', 'a😀', '汉😀'.repeat(500), 'b'];
  const bytes = Buffer.concat([iconv.encode(`${text.join('\n')}\n`, 'gb18030'), latin1('\x81\nc')]);
  expect(await lines(cut(bytes, [size]), { encoding: 'gb18030' })).toMatchObject({
    values: [...text, 'c'],
    failures: [{ line: 5, raw: '\ufffd' }],
  });
});

describe('invalid bytes fail their record alone', () => {
  test.each([
    ['utf-8', latin1('a\nb\xe9\nc')],
    ['windows-1252', latin1('a\nb\x81\nc')],
    ['shift_jis', latin1('a\nb\x93\nc')],
    ['utf-16le', Buffer.from('a\nb\ud83d\nc', 'utf16le')],
  ])('in %s', async (encoding, bytes) => {
    expect(await lines(bytes, { encoding })).toEqual({
      ...only(['a', 'c']),
      failures: [{ line: 2, raw: 'b\ufffd', code: 'INVALID_BYTES' }],
      messages: [`the record has bytes that are not valid ${encoding}`],
    });
  });

  test.each([
    ['utf-8', latin1('a\nb\xe2\x82')],
    ['utf-16le', latin1('a\0\n\0b\0c')],
    ['gbk', latin1('a\nb\xd5')],
  ])('when a %s file ends inside a character', async (encoding, bytes) => {
    expect(await lines(bytes, { encoding })).toMatchObject({ values: ['a'], failures: [{ line: 2, raw: 'b\ufffd' }] });
  });

  test('in a CSV cell of several lines, and in a JSON string', async () => {
    const options = { encoding: 'utf-8' };
    expect(await csv(latin1('a,b\n1,"x\n\xff"\n2,y'), options)).toMatchObject({
      values: [{ a: '2', b: 'y' }],
      failures: [{ line: 2, code: 'INVALID_BYTES' }],
    });
    expect(await jsonl(latin1('"\xff"\n1'), options)).toMatchObject({ values: [1], failures: [{ line: 1 }] });
  });
});

describe('the judgement', () => {
  test('is UTF-8 if half of the lines that are not ASCII are valid', async () => {
    expect(await lines(latin1('Zo\xeb\nZo\xc3\xab\nplain\n'))).toMatchObject({
      values: ['Zoë', 'plain'],
      failures: [{ line: 1 }],
      notices: [],
    });
    expect((await lines(latin1('Zo\xeb\nZo\xeb\nZo\xc3\xab\n'))).notices).toHaveLength(1);
  });

  test('is UTF-8 if a stray byte lies among many valid characters', async () => {
    const bytes = Buffer.concat([Buffer.from('Zoë Müller, Köln, Málaga'), latin1('\xff\nplain')]);
    expect(await lines(bytes)).toMatchObject({ values: ['plain'], failures: [{ line: 1 }], notices: [] });
  });

  test('is made once, on 64 KiB', async () => {
    const bytes = latin1(`\xc3\xa9${'x'.repeat(65_536)}\n${'\xe9\n'.repeat(5)}`);
    const { failures, notices } = await lines(bytes);
    expect([failures.length, notices]).toEqual([5, []]);
  });

  test('does not take a stray NUL for UTF-16', async () => {
    expect(await lines('ab\0\ncd\n')).toEqual(only(['ab\0', 'cd']));
  });
});

test.each([
  ['\xd0\xcf\x11\xe0\xa1\xb1', 'an xls workbook'],
  ['%PDF-1.7\n', 'a PDF document'],
  ['\x28\xb5\x2f\xfd\x04', 'compressed, but not with gzip'],
  ['\xff\xfe\0\0a\0\0\0', 'UTF-32 text'],
])('a file that starts with %j stops every reader, which says what it is', async (head, kind) => {
  for (const read of [csv, jsonl, lines]) {
    expect(await read(latin1(head))).toEqual({ ...only([]), stop: expect.stringContaining(`this is ${kind}`) });
  }
});
