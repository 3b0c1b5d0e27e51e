import { describe, printable } from '@keepgoing/core/internal';
import type { Entry } from 'yauzl';
import type { Zip } from './zip.ts';
import { fileError } from '../reading/file-error.ts';

/** What an archiver adds by itself, and the notes that come with a download. */
const CLUTTER = /(^|\/)(__MACOSX\/|\.[^/]*$|Thumbs\.db$)/i;
const NOTES = /(^|\/)(read_?me|licen[cs]e)[^/]*$|\.(pdf|md|html?)$/i;

export const isWorkbook = ({ entries }: Zip): boolean =>
  entries.has('[Content_Types].xml') || entries.has('xl/workbook.xml');

/** `"workbook"` if the zip is one, else its one file of records. `others` are the notes beside that. */
export function contentsOf(file: string, zip: Zip): 'workbook' | { entry: Entry; others: string[] } {
  if (isWorkbook(zip)) return 'workbook';
  const { entries } = zip;
  if (entries.has('mimetype') && entries.has('content.xml')) {
    throw fileError(file, 'this is an ods workbook or another OpenDocument file; save it as xlsx or as CSV');
  }
  const names = [...entries.keys()].filter((name) => !CLUTTER.test(name));
  const records = names.length === 1 ? names : names.filter((name) => !NOTES.test(name));
  const entry = entries.get(records[0] ?? '');
  if (entry && records.length === 1) return { entry, others: names.filter((name) => name !== entry.fileName) };
  const held = printable(names.map(describe).join(', '), 300) || 'nothing';
  throw fileError(file, `this is a zip archive of ${held}, not of one file of records; unpack it first`);
}
