/** What stops a run because the file as a whole cannot be read. */
export function fileError(file: string, problem: string, options?: ErrorOptions): Error {
  const error = new Error(`${file}: ${problem}`, options);
  const { code } = (options?.cause ?? {}) as { code?: unknown };
  return code === undefined ? error : Object.assign(error, { code });
}
