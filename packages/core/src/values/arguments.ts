import { quote } from './describe.ts';
import { read } from './inspect.ts';

export function wrongArgument(name: string, expected: string, received: unknown, Kind = TypeError): never {
  throw new Kind(`${name} must be ${expected}; received ${quote(received)}`);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') wrongArgument(name, 'a function', value);
}

/** An arrow function has no `prototype`, and would fail in `instanceof` only once there is an error to lose. */
export function checkClass(value: unknown): void {
  if (!read(value, 'prototype')) wrongArgument('type', 'a class', value);
}
