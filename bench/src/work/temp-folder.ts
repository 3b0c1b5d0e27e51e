import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Setup } from '../suite.ts';

export function tempFolder({ defer }: Pick<Setup, 'defer'>): string {
  const folder = mkdtempSync(join(tmpdir(), 'keepgoing-bench-'));
  defer(() => rmSync(folder, { recursive: true }));
  return folder;
}
