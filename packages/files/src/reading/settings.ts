/**
 * The options of every reader.
 * @example
 * const options: ReadOptions = { encoding: 'windows-1252', onNotice: console.error };
 */
export interface ReadOptions {
  /** The file's encoding, unless it has a byte-order mark. By default UTF-8 or UTF-16, else a guess with a notice. */
  encoding?: string | undefined;
  /** A record of more characters than this fails. Default 16 Mi. */
  maxRecordSize?: number | undefined;
  /** Hears of what was guessed or skipped. Default `process.emitWarning`. */
  onNotice?: ((message: string) => void) | undefined;
}

/**
 * The options of `readCsv` and `readRecords`.
 * @example
 * const options = { delimiter: ';', headerLine: 3 } satisfies CsvOptions;
 */
export interface CsvOptions<Column extends string = string> extends ReadOptions {
  /** The columns that a row has. They are found in any case and order, and a missing one stops the run. */
  columns?: readonly Column[] | undefined;
  /** By default a `sep=` line, else whichever of `,`, `;`, tab and `|` fits the first records. */
  delimiter?: string | undefined;
  /** `false` says that there is no header. Rows are then arrays, unless `columns` names the cells in order. */
  header?: boolean | undefined;
  /** The header's line, from 1. By default it is looked for. */
  headerLine?: number | undefined;
  /** `false` keeps the spaces around cells and names, and rows of empty cells. */
  trim?: boolean | undefined;
}

export const DEFAULT_MAX_RECORD_SIZE = 16 * 1024 * 1024;

/** The options with their defaults. */
export interface Settings extends CsvOptions {
  maxRecordSize: number;
  onNotice: (message: string) => void;
  header: boolean;
  trim: boolean;
}
