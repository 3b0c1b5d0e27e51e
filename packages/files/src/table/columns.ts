import { describe, printable } from '@keepgoing/core/internal';

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const list = (names: readonly string[]): string => printable(names.map(describe).join(', '), 1000);

/** What two spellings of a column's name have in common. */
export function nameKey(name: string): string {
  return name.trim().normalize().toLowerCase().replace(/\s+/g, ' ');
}

/** A name of its own for each column: `column3` for an empty third, and `total_2` for a second `total`. */
export function uniqueNames(header: readonly string[]): string[] {
  const written = new Set(header);
  const given = new Set<string>();
  const repeats = new Map<string, number>();
  return header.map((cell, index) => {
    const base = cell === '' ? `column${index + 1}` : cell;
    let name = base;
    while (given.has(name) || (name !== cell && written.has(name))) {
      const repeat = (repeats.get(base) ?? 1) + 1;
      repeats.set(base, repeat);
      name = `${base}_${repeat}`;
    }
    given.add(name);
    return name;
  });
}

/** Where each of `columns` is in the header, or -1. The exact spelling wins, and no cell serves two columns. */
export function placesOf(columns: readonly string[], header: readonly string[]): number[] {
  const names = uniqueNames(header);
  const exact = columns.map((column) => names.indexOf(column));
  const free = names.map((name, place) => (exact.includes(place) ? undefined : nameKey(name)));
  return columns.map((column, index) => {
    const place = exact[index] ?? -1;
    if (place >= 0) return place;
    const loose = free.indexOf(nameKey(column));
    if (loose >= 0) free[loose] = undefined;
    return loose;
  });
}

/** How many columns there are up to the last that has a name. */
export function namedWidth(header: readonly string[]): number {
  return header.findLastIndex((name) => name !== '') + 1 || header.length;
}

/** Just `width` cells, with empty ones for those that are missing. */
export function padded<T>(cells: readonly T[], width: number): (T | '')[] {
  return Array.from({ length: width }, (_, place) => cells[place] ?? '');
}
