import { messageOf, nameOf, printable } from '@keepgoing/core/internal';

/**
 * What a job throws when the trouble lies with its folder, its inputs or its shape, and not with a record.
 *
 * @example
 * try {
 *   await runJob(job, { input: 'orders.csv', out: 'out' });
 * } catch (error) {
 *   if (error instanceof JobError && error.reason === 'refused') console.error(error.message);
 * }
 */
export class JobError extends Error {
  override readonly name = 'JobError';
  /** `"refused"`: no record ran, and no file changed. `"write"`: the folder could not be written; run it again. */
  readonly reason: 'refused' | 'write';

  /** Jobs make these; programs only catch them. */
  constructor(reason: JobError['reason'], message: string, options?: { cause?: unknown }) {
    super(printable(message, 2000), options);
    this.reason = reason;
  }
}

export function refuse(message: string, cause?: unknown): never {
  throw new JobError('refused', message, cause === undefined ? undefined : { cause });
}

/** For a `catch`: the error is a mistake of the user, and says what is wrong. */
export function refuser(prefix = ''): (error: unknown) => never {
  return (error) => refuse(prefix + messageOf(error), error);
}

/** For a `catch` around a function of the job, such as its `process`. */
export function blaming(member: string): (error: unknown) => never {
  return (error) => refuse(`the job's ${member} threw ${nameOf(error)}: ${messageOf(error)}`, error);
}

/** What `work` throws goes to `fail`, which refuses the job unless another is given. */
export function guarded<T>(work: () => T, fail = refuser()): T {
  try {
    return work();
  } catch (error) {
    return fail(error);
  }
}

export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

export function cannotRead(path: string, cause: unknown): never {
  if (cause instanceof JobError) throw cause;
  refuse(`cannot read ${path}: ${codeOf(cause) === 'ENOENT' ? 'no such file (ENOENT)' : messageOf(cause)}`, cause);
}

/** Whatever `work` throws is a failure to read `path`. */
export function reading<T>(path: string, work: () => T): T {
  return guarded(work, (error) => cannotRead(path, error));
}

export function cannotWrite(path: string, cause: unknown): never {
  if (cause instanceof JobError) throw cause;
  throw new JobError('write', `cannot write ${path}: ${messageOf(cause)}`, { cause });
}

/** Whatever `work` throws is a failure to write `path`. */
export function writing<T>(path: string, work: () => T): T {
  return guarded(work, (error) => cannotWrite(path, error));
}
