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
 * The options of `readCsv`.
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
  /** What encloses a cell, or `false` for nothing. By default `"`, unless the first records clearly fit another. */
  quote?: '"' | "'" | false | undefined;
  /** A backslash takes the meaning from the sign after it, as in what MySQL writes. `false` rules that out. */
  escape?: '\\' | false | undefined;
  /** Lines that start with this are left out. */
  comment?: string | undefined;
  /** `true` makes missing cells at a row's end empty, and names further ones like `column5`. */
  ragged?: boolean | undefined;
}

/** The options of `readJsonl`. */
export type JsonlOptions = ReadOptions & {
  /** Keeps integers beyond 2^53 exact. By default they are rounded, with a notice. */
  bigIntegers?: 'bigint' | 'string' | undefined;
};

/** The options of `readJson`. */
export type JsonOptions = JsonlOptions & {
  /** The members that lead to the array of records, like `"data.items"`. */
  path?: string | undefined;
};

/** The options of `readXlsx`. */
export type XlsxOptions<Column extends string = string> = Pick<
  CsvOptions<Column>,
  'columns' | 'header' | 'headerLine' | 'trim' | 'maxRecordSize' | 'onNotice'
> & {
  /** The name of the sheet. By default the first that is visible. */
  sheet?: string | undefined;
  /** `true` leaves out the rows that are hidden or filtered out. By default they are read, with a notice. */
  skipHidden?: boolean | undefined;
  /** `true` gives every cell of a merged range its value. By default only the first has it, with a notice. */
  fillMerged?: boolean | undefined;
};

/** The options of `readRecords`, apart from typed fields. Each applies to the formats that have a use for it. */
export type RecordOptions = CsvOptions & JsonOptions & XlsxOptions;

export type FieldType = 'text' | 'number' | 'integer' | 'decimal' | 'boolean' | 'date' | 'datetime';

/** The columns of a record, and the type of each. A `?` lets the cell be empty. */
export type Fields = Readonly<Record<string, FieldType | `${FieldType}?`>>;

/** The options that give the records types. */
export type FieldOptions<F extends Fields = Fields> = {
  /** The columns that a record has, and their types. They are found as `columns` are. */
  fields: F;
  /** What stands before the fraction of a number. By default the first 1,000 records decide. */
  decimalMark?: '.' | ',' | undefined;
  /** Whether `03/04/2025` starts with the day or the month. By default the first 1,000 records decide. */
  dateOrder?: 'dmy' | 'mdy' | undefined;
};

/** Every option of every reader. */
export type AnyOptions = RecordOptions & Omit<FieldOptions, 'fields'> & { fields?: Fields | undefined };

/** The options with their defaults. With `fields`, `columns` has their names. */
export interface Settings extends AnyOptions {
  maxRecordSize: number;
  onNotice: (message: string) => void;
  header: boolean;
  trim: boolean;
}
