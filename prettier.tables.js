// Prettier pads each Markdown table to its widest cell, so a change of one word would rewrite every row.
import { builders } from 'prettier/doc';
import { printers as standard } from 'prettier/plugins/markdown';

const { hardline, join } = builders;
const RULES = { left: ':--', center: ':-:', right: '--:' };

const row = (cells) => ['|', ...cells.map((cell) => [' ', cell, ' |'])];

function print(path, options, printChild) {
  if (path.node.type !== 'table') return standard.mdast.print(path, options, printChild);
  const [head, ...body] = path.map(() => row(path.map(() => printChild(), 'children')), 'children');
  return join(hardline, [head, row(path.node.align.map((align) => RULES[align] ?? '---')), ...body]);
}

export { parsers } from 'prettier/plugins/markdown';
export const printers = { mdast: { ...standard.mdast, print } };
