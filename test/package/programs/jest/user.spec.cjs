const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const keepgoing = require('keepgoing');
const { readCsv } = require('keepgoing/files');
const { default: pMap } = require('keepgoing/p-map');
const { inThreads } = require('keepgoing/threads');

test.each(JSON.parse(process.env.ENTRIES))('%s loads', (name) => {
  expect(Object.keys(require(name))).not.toEqual([]);
});

test('the entries share their classes', async () => {
  await expect(keepgoing.mapAll(['1', 'x'], BigInt)).rejects.toBeInstanceOf(require('keepgoing/streams').PipelineError);
  await expect(pMap(['1', 'x'], BigInt, { stopOnError: false })).rejects.toBeInstanceOf(keepgoing.PipelineError);
});

test("errorCode matches Node's errors, which come from outside the sandbox", () => {
  expect(keepgoing.safe(readFileSync, keepgoing.errorCode('ENOENT'))('absent').error.code).toBe('ENOENT');
});

test('a file is read, also where its encoding takes a library that is loaded late', async () => {
  const { values, failures } = await readCsv(join(__dirname, '../amounts.csv'), { encoding: 'cp437' }).partition();
  expect([values.length, failures.length]).toEqual([3, 1]);
});

test('threads start', async () => {
  const double = inThreads(join(__dirname, '../double.mjs'));
  try {
    expect(await keepgoing.fromAsync([1, 2]).mapBatch(double, { size: 2 }).toArray()).toEqual([2, 4]);
  } finally {
    await double.close();
  }
});

test('the progress bar draws on a terminal', () => {
  const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  const { isTTY } = process.stderr;
  process.stderr.isTTY = true;
  process.env.TERM = 'xterm';
  require('keepgoing/terminal').progressBar()({ read: 1, succeeded: 1, failed: 0, skipped: 0, cancelled: 0, total: 1 });
  const screen = write.mock.calls.join('');
  process.stderr.isTTY = isTTY;
  write.mockRestore();
  expect(screen).toContain('█ 100%');
});

test('an export can be spied on', () => {
  jest.spyOn(keepgoing, 'formatError').mockReturnValueOnce('mocked');
  expect(keepgoing.formatError('a')).toBe('mocked');
});
