import { expect, test } from 'vitest';
import { root } from '../manifest.ts';
import { checkLinks } from './links.ts';

test('every relative link leads to a file of the repository, and to its heading', () => {
  const { links, broken } = checkLinks(root);
  expect(links).not.toEqual([]);
  expect(broken).toEqual([]);
});
