import { InvalidArgumentError } from 'commander';

export function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

export function parseRate(text: string): number {
  const rate = /^\d*\.?\d+%?$/.test(text) ? parseFloat(text) / (text.endsWith('%') ? 100 : 1) : NaN;
  if (!(rate <= 1)) throw new InvalidArgumentError('It must be a number from 0 to 1, or a percentage like 5%.');
  return rate;
}

/** A tab is hard to type into a shell. */
export function parseDelimiter(text: string): string {
  return text === 'tab' || text === String.raw`\t` ? '\t' : text;
}
