import type { CsvOptions } from '@keepgoing/files';
import { checkCsvOptions } from '@keepgoing/files/internal';
import { asUsage } from './explain.ts';
import { notice } from './terminal.ts';

export interface ReadFlags {
  encoding?: string | undefined;
  delimiter?: string | undefined;
}

/** The job's read options, overridden by the flags. */
export function readOptions({ encoding, delimiter }: ReadFlags, read: CsvOptions = {}): CsvOptions {
  asUsage(() => checkCsvOptions({ encoding, delimiter }), '--');
  return {
    ...read,
    encoding: encoding ?? read.encoding,
    delimiter: delimiter ?? read.delimiter,
    onNotice: read.onNotice ?? notice,
  };
}
