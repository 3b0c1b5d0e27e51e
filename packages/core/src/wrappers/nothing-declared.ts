import { isError, read } from '../values/inspect.ts';

/** What to tell someone whose `rethrow(fn)` named no class, and whose `fn` then threw. */
export function nothingDeclared(thrown: unknown): string {
  const name = isError(thrown) ? read(read(thrown, 'constructor'), 'name') : undefined;
  return `rethrow declared nothing: try rethrow(fn, ${typeof name === 'string' && name ? name : 'ErrorClass'})`;
}

/** A wrapper passes a defect on as itself, so the advice goes where a crash prints it and no program compares it. */
export function adviseInStack(thrown: unknown): void {
  const stack = read(thrown, 'stack');
  const advice = `\n  Not collected, since ${nothingDeclared(thrown)}`;
  if (typeof stack !== 'string' || stack.includes(advice)) return;
  try {
    (thrown as Error).stack = stack + advice;
  } catch {
    // A frozen error goes on without it.
  }
}
