import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { readCsv, readJsonl, readLines } from '../src/index.ts';

export async function* streamOf(...chunks) {
  for (const chunk of chunks) yield Buffer.from(chunk);
}

/** `content` in chunks of the given sizes, over and over. */
export async function* cut(content, sizes: number[]) {
  const bytes = Buffer.from(content);
  for (let start = 0, turn = 0; start < bytes.length; turn++) {
    yield bytes.subarray(start, (start += sizes[turn % sizes.length]!));
  }
}

export function tempFile(name, content) {
  const folder = mkdtempSync(join(tmpdir(), 'keepgoing-files-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** All that reading `content` comes to. `stop` is the message of what stopped the run. */
export async function readWith(reader, content, options = {}) {
  const notices: string[] = [];
  const source = Symbol.asyncIterator in Object(content) ? content : streamOf(content);
  const outcome = await reader(source, { onNotice: (notice) => notices.push(notice), ...options })
    .partition()
    .catch((error) => {
      if (error.reason !== 'source') throw error;
      return error;
    });
  return {
    values: outcome.values,
    failures: outcome.failures.map(({ location, raw, error }) => ({ line: location.line, raw, code: error.code })),
    messages: outcome.failures.map(({ error }) => error.message),
    notices,
    stop: outcome.cause?.message,
  };
}

export const csv = (content, options?) => readWith(readCsv, content, options);
export const jsonl = (content, options?) => readWith(readJsonl, content, options);
export const lines = (content, options?) => readWith(readLines, content, options);

/** What reading comes to when it gives `values` and nothing else. */
export const only = (values) => ({ values, failures: [], messages: [], notices: [], stop: undefined });

/** The line and text of every record, as a later stage's failures have them. */
export async function origins(pipeline) {
  const { failures } = await pipeline
    .map(() => {
      throw new Error('no');
    })
    .partition();
  return failures.map(({ location, raw }) => [location.line, raw]);
}
