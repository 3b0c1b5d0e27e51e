export type Format = 'csv' | 'jsonl' | 'lines';

export interface CsvLayout {
  format: 'csv';
  delimiter: string;
  /** The header's cells as they were written, and an empty one if only the rows end in a delimiter. */
  header: string[] | null;
  /** How many cells a record has. */
  width: number;
}

/** How the text of a record becomes its value. */
export type RecordLayout = CsvLayout | { format: 'jsonl' } | { format: 'lines' };
