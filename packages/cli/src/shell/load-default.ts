import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { messageOf, nameOf } from '@keepgoing/core/internal';
import { cannotRead, refuse } from '@keepgoing/jobs/internal';
import { importSource } from '@keepgoing/workers/internal';

/** The line of the user's file that a stack names, like `:3`. Columns are those of the compiled code. */
function placeIn(path: string, error: unknown): string {
  const { stack } = (error ?? {}) as { stack?: unknown };
  const after = typeof stack === 'string' ? stack.split(path).slice(1) : [];
  return after.map((rest) => /^:\d+/.exec(rest)?.[0]).find(Boolean) ?? '';
}

/** The default export of a TypeScript or JavaScript file. `wanted` says how the file should end. */
export async function loadDefault(file: string, wanted: string): Promise<unknown> {
  const path = resolve(file);
  try {
    if (statSync(path).isDirectory()) refuse(`${file} is a folder, not a TypeScript or JavaScript file`);
  } catch (error) {
    cannotRead(file, error);
  }
  if (!/\.([cm]?[jt]s|[jt]sx)$/.test(path)) refuse(`${file} is not a TypeScript or JavaScript file`);
  let module: { default?: unknown } | undefined;
  try {
    module = (await importSource(path, { interopDefault: false })) as typeof module;
  } catch (error) {
    const message =
      messageOf(error)
        .split('\nRequire stack')[0]
        ?.replace(/\s*\n\s*/g, ' ') ?? '';
    refuse(`cannot load ${file}${placeIn(path, error)}: ${nameOf(error)}: ${message}`, error);
  }
  // CommonJS has `module.exports` for a default.
  const found =
    module?.default ?? (typeof module === 'function' || (module && 'process' in module) ? module : undefined);
  return found ?? refuse(`${file} has no default export. It needs: ${wanted}`);
}
