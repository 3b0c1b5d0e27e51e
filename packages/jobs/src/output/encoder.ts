import type { Err } from '@keepgoing/core';
import type { OutputFormat } from '../store/state.ts';
import { CsvEncoder } from './csv-encoder.ts';
import { jsonText, mangled } from './json-text.ts';

/** Turns values into the text of the output file. */
export interface Encoder {
  /** Whole lines for a value of the record at `index`. */
  encode(value: unknown, index: number): string | Err<Error>;
  /** The record at `index` has failed, so none of its lines will be written. */
  withdraw?(index: number): void;
  readonly columns?: string[] | undefined;
}

/** With `bigIntegers` a BigInt is written as its digits. Without, it is a failure, since most readers would round it. */
export function encoderFor(format: OutputFormat, columns: string[] | undefined, bigIntegers = false): Encoder {
  if (format === 'csv') return new CsvEncoder(columns, bigIntegers);
  const lineOf = (text: string | undefined): string => (text === undefined ? '' : `${text}\n`);
  return { encode: (value) => mangled(value, bigIntegers) ?? lineOf(jsonText(value, bigIntegers)) };
}
