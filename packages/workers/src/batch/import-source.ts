import type { JitiOptions } from 'jiti';
import { attempt } from '@keepgoing/core';

/** Imports a user's TypeScript or JavaScript file, with the path aliases of the nearest tsconfig.json, and with JSX. */
export async function importSource(path: string, options: Pick<JitiOptions, 'interopDefault'> = {}): Promise<unknown> {
  const { createJiti } = await import('jiti');
  const plain = createJiti(path, options);
  const create = (tsconfigPaths: boolean): typeof plain =>
    createJiti(path, {
      ...options,
      tsconfigPaths,
      // Only by the file's name: with JSX on, `<T>value` in a .ts file would not parse.
      transform: (file) => ({
        code: plain.transform({ ...file, jsx: /x$/.test(file.filename ?? '') && { runtime: 'automatic' } }),
      }),
    });
  // A tsconfig.json may extend a package that is not installed in production. A file without aliases does not need it.
  const aliased = attempt(() => create(true));
  return (aliased.ok ? aliased.value : create(false)).import(path);
}
