import { isDeepStrictEqual } from 'node:util';
import { describe } from '@keepgoing/core/internal';
import { type AnyOptions, placesOf, type RecordLayout, withDefaults } from '@keepgoing/files/internal';
import { type Job, resolveSource, savedOptions } from './definition/job.ts';
import type { Observer } from './pass/pass.ts';
import { refuse } from './store/job-error.ts';
import { contradiction } from './store/saved-options.ts';
import { START_OVER, type State } from './store/state.ts';

/** A name that the job counts on, and that a record of this layout would lack. `read` are the names that the run read. */
function lacking(layout: RecordLayout, job: AnyOptions, read: readonly string[] | undefined): string | undefined {
  const names = job.fields && Object.keys(job.fields);
  if (!('header' in layout)) return layout.format === 'lines' ? names?.[0] : undefined;
  if (!names) return job.columns?.find((column) => !(read ?? layout.header)?.includes(column));
  if (layout.header) return names[placesOf(names, layout.header).indexOf(-1)];
  // Without a header, the order of the names says which cell each is.
  return isDeepStrictEqual(names, read) ? undefined : (names.find((name, i) => name !== read?.[i]) ?? names.at(-1));
}

/**
 * The options with which a retry reads `raw`: those of the run. But a mended job has the say on its `fields`, and on
 * the options that a failure may have asked for, where the run had none.
 */
export async function retryOptions(job: Job, state: State, observer?: Observer): Promise<AnyOptions> {
  // The `read` of a job over a stream is that of its reader. Its stream is not opened.
  const found = state.source?.kind === 'stream' && (await resolveSource(job));
  const read: AnyOptions | undefined = found && 'open' in found ? found.options : job.read;
  const now = savedOptions({ read });
  const { columns } = withDefaults(state.read);
  for (const { file, layout } of state.inputs) {
    const name = lacking(layout, now, columns);
    if (name) refuse(`a retry reads ${file} as its run did, without the column ${describe(name)}. ${START_OVER}`);
  }
  if (now.columns && state.read.fields) refuse(`the run had fields, and the job now has columns. ${START_OVER}`);
  const otherwise = contradiction(state.inputs, now);
  const notice = read?.onNotice ?? observer?.notice ?? withDefaults({}).onNotice;
  if (otherwise) notice(`the run ${otherwise}, and so does a retry; to change that, start over with run --restart`);
  const { decimalMark, dateOrder, ragged, bigIntegers, fields } = now;
  return { decimalMark, dateOrder, ragged, bigIntegers, ...state.read, ...(fields && { fields }) };
}
