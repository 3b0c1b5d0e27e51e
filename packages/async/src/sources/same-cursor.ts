function partsOf(value: object): unknown[] {
  if (value instanceof Date) return [value.getTime()];
  return Symbol.iterator in value ? [...(value as Iterable<unknown>)] : Object.entries(value);
}

/** Whether two cursors of a paged source hold the same. An object that shows nothing of itself equals only itself. */
export function isSameCursor(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || depth > 20) return false;
  const [left, right] = [partsOf(a), partsOf(b)];
  if (left.length === 0 && a.constructor !== Object && !Array.isArray(a)) return false;
  return left.length === right.length && left.every((part, i) => isSameCursor(part, right[i], depth + 1));
}
