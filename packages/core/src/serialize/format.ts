import { printable } from '../values/describe.ts';
import { type Fields, looksLikeError, toData, toText } from '../values/to-data.ts';

const MAX_LINE = 1000;
const MAX_LISTED = 10;

/**
 * An error with its stack, fields, causes, inner and suppressed errors, as an indented tree that is safe to print to
 * a terminal. Bounded: it shows ten errors of a list, and `…` marks what was left out. Never throws.
 * @example
 * console.error(formatError(new Error('save failed', { cause: 'disk full' })));
 */
export function formatError(error: unknown): string {
  return linesOf(toData(error), '')
    .map((line) => printable(line, MAX_LINE))
    .join('\n');
}

function linesOf(data: unknown, label: string): string[] {
  if (!looksLikeError(data)) return indent(label + toText(data), []);
  const { name, message, stack, ...fields } = data;
  const heading = message ? `${name}: ${message}` : name;
  return indent(label + heading, [...framesOf(stack, message), ...fieldLines(fields)]);
}

/** Only the first line of `text` stands at the margin, so a message cannot pass for another error. */
function indent(text: string, children: string[]): string[] {
  return [...text.split('\n'), ...children].map((line, i) => (i ? `  ${line}` : line));
}

/** V8 starts a stack with the name and message as they were at first. Other engines start with a frame, `fn@file`. */
function framesOf(stack: unknown, message: string): string[] {
  if (typeof stack !== 'string') return [];
  // A PipelineError binds each "at" that is no frame of its own to the next word.
  const lines = stack
    .replaceAll('\u00a0', ' ')
    .replace(message && `: ${message}`, '')
    .split('\n');
  return lines.filter((line, i) => (i ? line : line.includes('@')));
}

function fieldLines(fields: Fields): string[] {
  return Object.entries(fields).flatMap(([key, value]) => {
    if (key === '$plain' || value === undefined) return [];
    const isErrorList = Array.isArray(value) && /^(errors|suppressedErrors)$/.test(key);
    return isErrorList ? listLines(key, value) : linesOf(value, `${key}: `);
  });
}

function listLines(key: string, list: unknown[]): string[] {
  // A list that `toData` has cut ends with the count of what is missing.
  const cut = /^… (\d+) more$/.exec(toText(list.at(-1)));
  const errors = cut ? list.slice(0, -1) : list;
  const shown = errors.slice(0, MAX_LISTED);
  const more = errors.length - shown.length + Number(cut?.[1] ?? 0);
  return [...shown.flatMap((error, i) => linesOf(error, `${key}[${i}]: `)), ...(more ? [`… ${more} more`] : [])];
}
