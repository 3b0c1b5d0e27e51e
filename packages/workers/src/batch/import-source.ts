import type { JitiOptions } from 'jiti';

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
  let jiti: typeof plain;
  try {
    jiti = create(true);
  } catch {
    // Such as one that extends a package which is not installed in production. A file without aliases does not need it.
    jiti = create(false);
  }
  return jiti.import(path);
}
