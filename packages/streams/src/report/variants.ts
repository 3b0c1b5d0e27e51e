// The parts of a message that vary from item to item.
import type { Reason } from './reason.ts';

/** Quoted values (one that the length limit cut open too), UUIDs and numbers. A quote after a letter is an apostrophe. */
const VARYING = /(?<!\w)(["'`])(?:\\.|.)*?(?:\1(?!\w)|$)|[\da-f]{8}-[\da-f-]{27}|-?\d+(?:[.,]\d+)*(?:e[+-]?\d+)?/gis;

const SHOWN = 3;
const SHOWN_LENGTH = 24;

/** Whether other messages can fall in one group with this one. */
export function canVary(message: string): boolean {
  return message.search(VARYING) >= 0;
}

/** What like reasons have in common. Adds the parts that may differ to `parts`. */
export function templateOf({ message, cause }: Reason, parts: string[]): string {
  const take = (part: string): string => (parts.push(part), '\0');
  return `${message.replace(VARYING, take)}\x01${cause?.replace(VARYING, take) ?? ''}`;
}

/** Keeps one more than is shown, which says that there are more. */
export function addVariant(variants: string[][], place: number, part: string): void {
  const seen = (variants[place] ??= []);
  if (seen.length <= SHOWN && !seen.includes(part)) seen.push(part);
}

/** `reason` with its first values, like `‹404, 410, 500, …›`, in each place where they differ. */
export function showVariants(reason: Reason, variants: string[][]): Reason {
  let place = 0;
  const cut = (part: string): string => (part.length > SHOWN_LENGTH ? `${part.slice(0, SHOWN_LENGTH)}…` : part);
  const show = (part: string): string => {
    const seen = variants[place++] ?? [];
    // Several places, each with several values, would crowd out the words.
    const shown = seen.slice(0, variants.filter(({ length }) => length > 1).length > 2 ? 1 : SHOWN).map(cut);
    return seen.length > 1 ? `‹${shown.join(', ')}${seen.length > shown.length ? ', …' : ''}›` : part;
  };
  const message = reason.message.replace(VARYING, show);
  return { ...reason, message, ...(reason.cause && { cause: reason.cause.replace(VARYING, show) }) };
}
