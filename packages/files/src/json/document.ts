import { describe } from '@keepgoing/core/internal';
import { batchesOf, type Frame, type Opened, PREVIEW, unreadable } from '../lines/frame.ts';
import { detach } from '../lines/line-cursor.ts';
import type { Reading } from '../reading/reading.ts';
import { RecordError } from '../reading/record-error.ts';
import type { JsonLayout } from '../reading/record-layout.ts';
import { list } from '../table/columns.ts';
import { JsonText, type Step } from './json-text.ts';
import { jsonParser, parseJson } from './parse.ts';
import { MAX_DEPTH, ValueScan } from './value-scan.ts';

/** Yields a record, or `undefined` for more text. */
type Walk = Generator<Frame | undefined, undefined, void>;

/** A first object that ends within so many characters, and that another value follows, is a record itself. */
const LOOKAHEAD = 1024 * 1024;

const MAX_MISSES = 20;

/** What the steps of a walk share. They are no closures: generators that are made anew for each file cost a fifth more. */
interface Document {
  readonly reading: Reading;
  readonly text: JsonText;
  readonly layout: JsonLayout;
  readonly parse: (text: string) => unknown;
  misses: number;
}

function* records(doc: Document): Walk {
  const { reading, text, layout } = doc;
  const first = yield* text.peek();
  if (!/^[[{"\d\-tfn]?$/.test(first)) throw reading.error(`this is not JSON: it starts with ${describe(first)}`);
  if (first === '{' && layout.path === undefined && !(yield* isFollowed(doc))) yield* unwrap(doc);
  for (let next; (next = yield* text.peek(true)) !== '';) {
    if (layout.path !== undefined) yield* follow(doc, layout.path);
    else if (first !== '[') yield yield* record(doc);
    else if (yield* text.take('[')) yield* elements(doc);
    else throw reading.error(`line ${text.line} has ${describe(next)} after the end of the array`);
  }
}

/** Moves past a value, and gives up to `keep` characters of it, and one more if it has more. */
function* value({ reading, text }: Document, keep: number, isElement = false, end = Infinity): Step<string> {
  const { line } = text;
  const scan = new ValueScan(text, isElement);
  for (let kept = ''; ;) {
    const from = text.at;
    const isDone = scan.advance();
    if (kept.length <= keep) kept += text.piece.slice(from, Math.min(text.at, from + keep + 1 - kept.length));
    if (scan.isTooDeep) throw reading.error(`the value on line ${line} is nested more than ${MAX_DEPTH} deep`);
    if (isDone || text.position > end) return kept;
    if (yield* text.turn()) continue;
    if (scan.isBare || end < Infinity) return kept;
    const broken = `the file is cut off or broken from ${describe(kept.slice(0, PREVIEW))} on`;
    throw reading.error(`cannot tell where the value on line ${line} ends, so ${broken}`);
  }
}

function* record(doc: Document): Step<Frame> {
  const { line } = doc.text;
  const { maxRecordSize } = doc.reading.settings;
  let raw = yield* value(doc, maxRecordSize, true);
  // A broken element may reach up to the next one.
  if (raw.length <= maxRecordSize && !raw.endsWith('}')) raw = raw.trimEnd().replace(/,$/, '');
  return unreadable(doc.reading, line, raw) ?? { line, raw, value: doc.parse(raw) };
}

/** The rest of an array. A comma too many or too few between elements loses nothing, so it is let pass. */
function* elements(doc: Document): Walk {
  const { reading, text } = doc;
  for (let next; (next = yield* text.peek(true)) !== ']';) {
    if (next === '') throw reading.error(`the file is cut off: it ends on line ${text.line}, inside its array`);
    for (let frame: Frame | undefined = yield* record(doc); frame; frame = flatRecord(doc)) yield frame;
  }
  yield* text.take(']');
}

/** A shortcut past the scan: an object that is valid up to its first `}` ends there. A miss costs a throw, so few are allowed. */
function flatRecord(doc: Document): Frame | undefined {
  const { reading, text, parse } = doc;
  const { piece, at, line } = text;
  if (doc.misses > MAX_MISSES || !piece.startsWith(',{', at)) return undefined;
  const raw = piece.slice(at + 1, piece.indexOf('}', at) + 1);
  if (raw === '') return undefined;
  const isPlain = raw.length < 2 * MAX_DEPTH && !raw.includes('\n') && !raw.includes('\r');
  const value = isPlain && !unreadable(reading, line, raw) ? parse(raw) : undefined;
  if (value === undefined || value instanceof RecordError) {
    doc.misses++;
    return undefined;
  }
  text.at += raw.length + 1;
  return { line, raw, value };
}

/** In an object, moves to the next member's value and gives its name; or moves past the object's end. */
function* member(doc: Document): Step<string | undefined> {
  const { reading, text } = doc;
  yield* text.take(',');
  if (yield* text.take('}')) return undefined;
  const name = (yield* text.peek()) === '"' ? parseJson(yield* value(doc, LOOKAHEAD)) : undefined;
  if ((yield* text.take(':')) && typeof name === 'string' && (yield* text.peek()) !== '') return name;
  throw reading.error(`the object around the records is cut off or broken on line ${text.line}`);
}

function* isFollowed(doc: Document): Step<boolean> {
  const { reading, text } = doc;
  const end = text.position + LOOKAHEAD;
  text.mark(2 * LOOKAHEAD);
  yield* value(doc, 0, true, end);
  const hasMore = text.position <= end && (yield* text.peek()) !== '';
  if (!text.rewind()) throw reading.error('the first object is followed by too much white space; set path');
  yield* text.peek();
  return hasMore;
}

/** Reads the first member that is an array of objects. If there is none, goes back to read the object as a record. */
function* unwrap(doc: Document): Walk {
  const { reading, text, layout } = doc;
  // The member that an earlier reading took by a guess. As a `path`, its name could lead to further arrays.
  const guessed = reading.saved?.format === 'json' ? reading.saved.path : undefined;
  text.mark(reading.settings.maxRecordSize);
  yield* text.take('{');
  for (let name; (name = yield* member(doc)) !== undefined;) {
    if (layout.path !== undefined || name !== (guessed ?? name) || !(yield* text.take('['))) yield* value(doc, PREVIEW);
    else if ((yield* text.peek()) === '{') {
      text.unmark();
      layout.path = detach(name);
      const fix = 'set path if that is wrong';
      if (guessed === undefined) reading.notice(`took the array at ${describe(name)} for the records; ${fix}`);
      yield* elements(doc);
    } else while ((yield* text.peek(true)) !== '' && !(yield* text.take(']'))) yield* value(doc, PREVIEW);
  }
  if (layout.path !== undefined) return;
  const none = 'no member of the object is an array of objects';
  if (!text.rewind())
    throw reading.error(`${none}, and it is longer than maxRecordSize; set path to where the records are`);
  reading.notice(`${none}, so it is read as one record; set path if the records lie deeper`);
}

/** Reads the array that `rest` leads to from the value here. A name may have dots of its own. */
function* follow(doc: Document, rest: string): Walk {
  const { reading, text, layout } = doc;
  const noArray = (why: string): Error => reading.error(`there is no array at path ${describe(layout.path)}: ${why}`);
  if (!(yield* text.take('{'))) throw noArray(`the value on line ${text.line} is not an object`);
  const others: string[] = [];
  let isFound = false;
  for (let name; (name = yield* member(doc)) !== undefined;) {
    const isOnPath = name === rest || (rest.startsWith(`${name}.`) && (yield* text.peek()) === '{');
    isFound ||= isOnPath;
    if (!isOnPath) {
      if (others.length < 50) others.push(name);
      yield* value(doc, PREVIEW);
    } else if (name !== rest) yield* follow(doc, rest.slice(name.length + 1));
    else if (yield* text.take('[')) yield* elements(doc);
    else throw noArray(`line ${text.line} has another kind of value there`);
  }
  if (!isFound) throw noArray(`in place of ${describe(rest)}, the object has ${list(others) || 'nothing'}`);
}

/** Walks a JSON document to its records. Only `JSON.parse` judges them. */
export function openJson(reading: Reading, texts: AsyncIterator<string, void>): Opened {
  const { path } = reading.settings;
  const text = new JsonText(texts);
  const layout: JsonLayout = { format: 'json', ...(path !== undefined && { path }) };
  const walk = records({ reading, text, layout, parse: jsonParser(reading.settings, reading), misses: 0 });
  return { layout, batches: batchesOf(() => walk.next().value, text) };
}
