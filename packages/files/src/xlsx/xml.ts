// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- no import can load an ambient module
/// <reference path="./saxen.d.ts" />
import { decoderFor } from '../bytes/decoders.ts';
import { markedEncoding } from '../bytes/magic-bytes.ts';
import type { Bytes } from '../bytes/peek.ts';
import type { Reading } from '../reading/reading.ts';

export type Attributes = Record<string, string | undefined>;

/** Hears of the elements of a part, by their names without a prefix. */
export interface XmlListener {
  /** The values of `attributes` still have their entities. */
  open?(name: string, attributes: () => Attributes): void;
  /** `take` gives the text of the values and runs since it was last called, without the hints on how to pronounce it. */
  close?(name: string, take: () => string): void;
}

/** A cell holds 32,767 characters, and a sheet is some ten elements deep. */
const MAX_TEXT = 4 * 1024 * 1024;
const MAX_DEPTH = 100;

export const damaged = (reading: Reading, why: string): Error => reading.error(`the workbook is damaged (${why})`);

export const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

const ENTITY = /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** saxen's own decoding cuts a character beyond U+FFFF, such as an emoji, down to 16 bits. */
export function decodeEntities(text = ''): string {
  if (!text.includes('&')) return text;
  return text.replace(ENTITY, (entity, name?: string, code?: string) => {
    const point = Number(`0${code ?? ''}`);
    return name ? (ENTITIES[name] as string) : point <= 0x10ffff ? String.fromCodePoint(point) : entity;
  });
}

/** A workbook writes a character that XML cannot hold like `_x000D_`. */
export function decodeEscapes(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

const localName = (name: string): string => (name.length > 2 ? name.slice(name.indexOf(':') + 1) : name);

/** Parses a part, and yields each piece before it does. No entity of a DTD is expanded, and nothing outside is fetched. */
export async function* parseXml(reading: Reading, bytes: Bytes, listener: XmlListener): Bytes {
  const { Parser } = await import('saxen');
  const fail = (why: string): never => {
    throw damaged(reading, why);
  };
  const tooLong = `it has a text of over ${MAX_TEXT} characters`;
  let [depth, sinceTag] = [0, 0];
  let [gathered, isGathering, inHint] = ['', false, false];
  const gather = (text: string): unknown => (gathered += text).length > MAX_TEXT && fail(tooLong);
  const take = (): string => {
    const text = gathered;
    gathered = '';
    return text;
  };
  const parser = new Parser()
    .on('error', (error) => fail(error.message))
    .on('openTag', (tag, attributes) => {
      if (++depth > MAX_DEPTH) fail('its XML is nested too deeply');
      sinceTag = 0;
      const name = localName(tag);
      if (name === 'v' || name === 't') isGathering = !inHint && listener.close !== undefined;
      else if (name === 'rPh') inHint = true;
      listener.open?.(name, attributes);
    })
    .on('closeTag', (tag) => {
      depth--;
      isGathering = false;
      const name = localName(tag);
      if (name === 'rPh') inHint = false;
      listener.close?.(name, take);
    })
    .on(
      'text',
      (text) => isGathering && gather(decodeEntities(text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text)),
    )
    .on('cdata', (text) => isGathering && gather(text));
  let decoder;
  let held = '';
  for await (const piece of bytes) {
    yield piece;
    decoder ??= await decoderFor(markedEncoding(piece) ?? 'utf-8');
    const text = decoder(piece);
    if ((sinceTag += text.length) > MAX_TEXT) fail(tooLong);
    // saxen would end a tag that is cut in two at a `>` inside an attribute.
    const end = text.lastIndexOf('<');
    if (end >= 0) parser.write(held + text.slice(0, end));
    held = end >= 0 ? text.slice(end) : held + text;
  }
  parser.write(held).end();
}
