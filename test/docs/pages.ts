import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { root } from '../manifest.ts';

const markdown = new MarkdownIt({ html: true });

/** The README, the pages beside it, and those in docs/. */
export const pages = ['.', 'docs'].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name)),
);

export function tokensOf(page: string) {
  return markdown.parse(readFileSync(join(root, page), 'utf8'), {});
}
