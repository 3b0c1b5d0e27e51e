import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { cannotRead } from '@keepgoing/jobs/internal';

const loaded = new Set<string>();

/** As with Node's flag, the environment comes before any file, and a later file before an earlier one. */
export function loadEnvFile(path: string): void {
  let text: string;
  try {
    text = readFileSync(path, 'utf8');
  } catch (error) {
    cannotRead(path, error);
  }
  for (const [name, value] of Object.entries(parseEnv(text) as Record<string, string>)) {
    if (name in process.env && !loaded.has(name)) continue;
    process.env[name] = value;
    loaded.add(name);
  }
}
