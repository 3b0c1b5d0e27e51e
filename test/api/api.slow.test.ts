import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../manifest.ts';
import { descendants, readApi } from './read-api.ts';
import { renderReport } from './render-report.ts';

const api = readApi(root);
const exports = [...api.exported].flatMap(([entry, all]) => all.map((declared) => ({ entry, ...declared })));

function isDocumented(node: ts.Node) {
  const doc = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
  return Boolean(doc?.comment && doc.tags?.some(({ tagName, comment }) => tagName.text === 'example' && comment));
}

test('the API is as its report says; after a change on purpose, run `pnpm api:update`', async () => {
  await expect(await renderReport(api)).toMatchFileSnapshot('report.md');
});

test('every export has TSDoc with an example', () => {
  const ours = exports.filter(({ nodes }) => nodes.length > 0);
  const lacking = ours.filter(({ nodes }) => !nodes.some(isDocumented));
  expect(ours.map(({ name }) => name)).toContain('safe');
  expect(lacking.map(({ entry, name }) => `${name} in ${entry}`)).toEqual([]);
});

test('no public type has any, nor does a type that one mentions', () => {
  const loose = [...exports, ...api.supporting].filter(({ nodes }) =>
    nodes.flatMap(descendants).some(({ kind }) => kind === ts.SyntaxKind.AnyKeyword),
  );
  expect(api.supporting).not.toEqual([]);
  expect(loose.map(({ name }) => name)).toEqual([]);
});
