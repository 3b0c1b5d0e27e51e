import { err, type Err } from '@keepgoing/core';
import { CsvEncoder } from './csv-encoder.ts';
import type { OutputFormat } from '../folder/output-format.ts';
import { mangled } from './mangled.ts';
import type { OutputError } from './output-error.ts';

/** Turns values into the text of the output file. */
export interface Encoder {
  /** Whole lines for a value of the record at `index`. */
  encode(value: unknown, index: number): string | Err<OutputError>;
  /** The record at `index` has failed, so none of its lines will be written. */
  withdraw?(index: number): void;
  readonly columns?: string[] | undefined;
}

function encodeJson(value: unknown): string | Err<OutputError> {
  const error = mangled(value);
  if (error) return err(error);
  const text = JSON.stringify(value) as string | undefined;
  return text === undefined ? '' : `${text}\n`;
}

export function encoderFor(format: OutputFormat, columns: string[] | undefined): Encoder {
  return format === 'csv' ? new CsvEncoder(columns) : { encode: encodeJson };
}
