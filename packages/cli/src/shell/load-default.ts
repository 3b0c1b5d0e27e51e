import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { messageOf, nameOf, read } from '@keepgoing/core/internal';
import { reading, refuse } from '@keepgoing/jobs/internal';
import { importSource } from '@keepgoing/workers/internal';

/** The line of the user's file that a stack names, like `:3`. Columns are those of the compiled code. */
function placeIn(path: string, error: unknown): string {
  const [, ...after] = String(read(error, 'stack')).split(path);
  return after.map((rest) => /^:\d+/.exec(rest)?.[0]).find(Boolean) ?? '';
}

/** The default export of a TypeScript or JavaScript file. `wanted` says how the file should end. */
export async function loadDefault(file: string, wanted: string): Promise<unknown> {
  const path = resolve(file);
  const stats = reading(file, () => statSync(path));
  if (stats.isDirectory()) refuse(`${file} is a folder, not a TypeScript or JavaScript file`);
  if (!/\.([cm]?[jt]s|[jt]sx)$/.test(path)) refuse(`${file} is not a TypeScript or JavaScript file`);
  const module = (await importSource(path, { interopDefault: false }).catch((error: unknown) => {
    const message = messageOf(error)
      .replace(/\nRequire stack.*/s, '')
      .replace(/\s*\n\s*/g, ' ');
    refuse(`cannot load ${file}${placeIn(path, error)}: ${nameOf(error)}: ${message}`, error);
  })) as { default?: unknown } | undefined;
  // CommonJS has `module.exports` for a default.
  const found =
    module?.default ?? (typeof module === 'function' || (module && 'process' in module) ? module : undefined);
  return found ?? refuse(`${file} has no default export. It needs: ${wanted}`);
}
