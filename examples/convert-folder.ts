// Sums up each JSON document below a folder: DOCUMENTS=documents npx keepgoing run convert-folder.ts --out out
// Run it again whenever documents have come in, and it takes only those. `keepgoing retry` takes the ones that failed.
import { readFile } from 'node:fs/promises';
import { listFiles } from 'keepgoing/files';
import { defineJob } from 'keepgoing/jobs';
import { z } from 'zod';

const Document = z.object({ title: z.string(), text: z.string() });

async function summarize(path: string): Promise<{ path: string; title: string; words: number }> {
  const { title, text } = Document.parse(JSON.parse(await readFile(path, 'utf8')));
  return { path, title, words: text.match(/\S+/g)?.length ?? 0 };
}

export default defineJob({
  source: listFiles(`${process.env.DOCUMENTS ?? 'documents'}/**/*.json`),
  process: (paths) => paths.map(summarize, { name: 'summarize', concurrency: 8 }),
});
