import { dirname } from 'node:path';
import { type Pages, planOf } from '@keepgoing/async/internal';
import { describe } from '@keepgoing/core/internal';
import type { Listing, StreamReader } from '@keepgoing/files/internal';
import { isWithin } from '../input/input-paths.ts';
import { type List, settled } from '../input/stored-records.ts';
import { blaming, refuse, refuser } from '../store/job-error.ts';
import { fromStored } from '../store/stored-value.ts';

/** What `fromPages`, `listFiles` and the readers give as the `again` of their source. */
type Again = { pages?: Pages; listing?: Listing; reader?: StreamReader };

/** Why a job cannot take `source`, if it cannot. */
function problemOf(source: unknown): string | undefined {
  if (Array.isArray(source)) return undefined;
  const plan = planOf(source);
  if (plan?.source.again) return plan.last && 'a source with stages cannot be resumed; move them into process';
  const received = plan ? 'another pipeline' : describe(source);
  const expected =
    'fromPages(…), listFiles(…), an array, a reader over a function that opens a stream, or a function that gives one of them';
  return `source must be ${expected}, since no other can be resumed; received ${received}`;
}

export function checkSource(_name: string, source: unknown): void {
  const problem = typeof source === 'function' ? undefined : problemOf(source);
  if (problem) throw new TypeError(problem);
}

async function listOutside(out: string | undefined, listing: Listing): Promise<List> {
  const all = await listing().catch(refuser("cannot list the job's files: "));
  const isInOut = isWithin(out);
  const hidden = all.find(({ base }) => isInOut(base));
  if (hidden) refuse(`the job lists ${hidden.base}, and files in ${String(out)} are never listed. Use another folder.`);
  const files = all.filter(({ path }) => !isInOut(dirname(path)));
  return { records: files.map(({ path }) => path), files };
}

/** What a job's source is today: the way to its pages or its stream, or its whole list. `since` is stored text. */
export async function resolveSource(
  { source, watermark }: { source?: unknown; watermark?: unknown },
  out?: string,
  since?: string,
): Promise<Pages | StreamReader | List> {
  const given = watermark ? [since === undefined ? {} : { since: fromStored(since) }] : [];
  const call = async (fn: (...given: unknown[]) => unknown): Promise<unknown> => await fn(...given);
  if (typeof source === 'function') source = await call(source as () => unknown).catch(blaming('source'));
  const problem = problemOf(source);
  if (problem) refuse(problem);
  if (Array.isArray(source)) return { records: await settled(source) };
  const { pages, reader, listing } = planOf(source)?.source.again as Again;
  return pages ?? reader ?? listOutside(out, listing as Listing);
}
