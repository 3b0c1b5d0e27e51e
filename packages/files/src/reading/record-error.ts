import { err, LightError } from '@keepgoing/core';

/**
 * Says why one record of a file could not be read. It has no stack; the failure's `location` says where the record is.
 * @example
 * const { failures } = await readCsv('orders.csv').drain();
 * for (const { error, location } of failures) console.log(location?.line, error.code, error.message);
 */
export class RecordError extends LightError {
  override name = 'RecordError';
  readonly code: 'CELL_COUNT' | 'BAD_QUOTE' | 'INVALID_JSON' | 'INVALID_BYTES' | 'TOO_LARGE';

  constructor(code: RecordError['code'], message: string) {
    super(message);
    this.code = code;
  }
}

const UNSPLIT = 'the record could not be split, and its cells are still empty';

/** For a row of a workbook of rejects that has only its text. That is of another file, and no row of the workbook. */
export const stillUnsplit = (): RecordError => new RecordError('CELL_COUNT', UNSPLIT);

/** Whether the `raw` of a failure with this error was cut short, undecodable or never split. Takes a serialized error too. */
export function hasLossyRaw(error: unknown): boolean {
  const { name, code, message } = (error ?? {}) as Partial<RecordError>;
  return name === 'RecordError' && (code === 'TOO_LARGE' || code === 'INVALID_BYTES' || message === UNSPLIT);
}

/** What a chunk holds for a record's value. No file gives an error as a value. */
export function toItem(value: unknown): unknown {
  return value instanceof LightError ? err(value) : value;
}
