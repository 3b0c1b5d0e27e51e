import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Slugger from 'github-slugger';
import { pagesIn, tokensOf } from './pages.ts';

function linksOf(page: string, folder: string) {
  const links: { line: number; target: string }[] = [];
  let line = 0;
  for (const token of tokensOf(page, folder)) {
    // A table's cell has no line of its own, and takes that of its row.
    if (token.map) line = token.map[0] + 1;
    for (const part of token.children ?? [token]) {
      if (part.type.endsWith('break')) line++;
      const html = part.type.startsWith('html_') ? part.content.match(/(?<=\b(href|src|srcset)=")[^"]+/g) : null;
      for (const target of html ?? [part.attrGet('href') ?? part.attrGet('src')]) {
        if (target && !/^([a-z]+:|\/\/)/.test(target)) links.push({ line, target });
      }
    }
  }
  return links;
}

/** The anchors that GitHub gives the headings of a page. */
function anchorsOf(page: string, folder: string) {
  const slugger = new Slugger();
  return tokensOf(page, folder)
    .filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open')
    .map(({ children }) => slugger.slug(children!.map(({ content }) => content).join('')));
}

function resolves(page: string, target: string, folder: string) {
  const [path, anchor] = decodeURI(target).split('#');
  const file = path ? join(dirname(page), path) : page;
  if (file.startsWith('..') || !existsSync(join(folder, file))) return false;
  return !anchor || !file.endsWith('.md') || anchorsOf(file, folder).includes(anchor);
}

/** The relative links of the manual in `folder`, and those of them that lead to no file or heading there. */
export function checkLinks(folder: string) {
  const links = pagesIn(folder).flatMap((page) => linksOf(page, folder).map((link) => ({ page, ...link })));
  const broken = links.filter(({ page, target }) => !resolves(page, target, folder));
  return { links, broken: broken.map(({ page, line, target }) => `${page}:${line}: ${target}`) };
}
