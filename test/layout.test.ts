import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './manifest.ts';

function sourceCounts(folder: string): [string, number][] {
  const entries = readdirSync(join(root, folder), { withFileTypes: true });
  const sources = entries.filter((entry) => entry.isFile() && !/\.test(-d)?\.ts$/.test(entry.name));
  const inner = entries.filter((entry) => entry.isDirectory()).flatMap(({ name }) => sourceCounts(join(folder, name)));
  return [[folder, sources.length], ...inner];
}

test('no folder of a package holds more than 14 source files', () => {
  const counts = readdirSync(join(root, 'packages')).flatMap((name) => sourceCounts(join('packages', name, 'src')));
  expect(counts).not.toEqual([]);
  expect(counts.filter(([, count]) => count > 14)).toEqual([]);
});
