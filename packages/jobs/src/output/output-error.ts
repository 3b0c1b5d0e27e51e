import { LightError } from '@keepgoing/core';

/** Fails a record whose value the output cannot hold as it is. */
export class OutputError extends LightError {
  override readonly name = 'OutputError';
}
