export { checkFunction, wrongArgument } from './arguments.ts';
export { type Declaration, declarationOf } from './declaration.ts';
export { describe, messageOf, nameOf, printable } from './describe.ts';
export { type Class, isError, isOneOf, isThenable } from './inspect.ts';
export { type ErrOf, type ErrParts, toResult, type ValueOf } from './result.ts';
export { toError } from './thrown-value-error.ts';
