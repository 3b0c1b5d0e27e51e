// What a job's `version` and `watermark` say of a record.
import { describe, err, type Err, isResult, isThenable, LightError, messageOf } from '@keepgoing/core/internal';
import type { Watermark } from '../definition/job.ts';
import { keyOf } from '../input/records.ts';
import type { Key } from '../store/state.ts';
import { toStored } from '../store/stored-value.ts';
import type { Begun } from './begin-round.ts';

/** The key and the version of each record, or why it has none. */
export interface Stamps {
  keys: (Key | Err<unknown>)[];
  versions: (string | Err<unknown>)[];
}

/** So many promised versions are awaited at once, since each may open a file. */
const AT_ONCE = 16;

class VersionError extends LightError {
  override readonly name = 'VersionError';
}

function failed(cause: unknown): Err<Error> {
  if (cause instanceof VersionError) return err(cause);
  return err(new VersionError(`version or watermark threw: ${messageOf(cause)}`, { cause }));
}

function textOf(version: unknown): string {
  // Stored text never begins with a space.
  if (typeof version === 'string') return ` ${version}`;
  // A mistyped member would make every record look unchanged for good.
  if (version === undefined) throw new VersionError('version must give plain data; received undefined');
  if (isResult(version) && !version.ok) throw version.error;
  return toStored(version, 'the version', true);
}

function checked(mark: unknown): Watermark {
  if (typeof mark === 'string' || Number.isFinite(mark instanceof Date ? mark.getTime() : mark))
    return mark as Watermark;
  throw new VersionError(`watermark must give a number, a text or a Date; received ${describe(mark)}`);
}

/** Hears of each record's watermark. */
type OnWatermark = (mark: Watermark) => void;

export async function stampsOf(items: readonly unknown[], round: Begun, see: OnWatermark): Promise<Stamps> {
  const { job, key } = round;
  const keys = items.map((item) => keyOf(key, item));
  const versions: Stamps['versions'] = [];
  const awaited: Promise<unknown>[] = [];
  const fill = async (offset: number, version: PromiseLike<unknown>): Promise<unknown> =>
    (versions[offset] = await Promise.resolve(version).then(textOf).catch(failed));
  for (let offset = 0; offset < items.length; offset++) {
    versions.push('');
    if (typeof keys[offset] === 'object') continue;
    try {
      if (job.watermark) see(checked(job.watermark(items[offset])));
      const given = job.version?.(items[offset]);
      if (typeof given === 'object' && isThenable(given)) awaited.push(fill(offset, given));
      else versions[offset] = textOf(given);
    } catch (error) {
      versions[offset] = failed(error);
    }
    if (awaited.length === AT_ONCE) await Promise.all(awaited.splice(0));
  }
  await Promise.all(awaited);
  return { keys, versions };
}
