// What the other packages build on. Only what index.ts exports is public.
export * from './index.ts';
export { checkFunction, wrongArgument } from './values/arguments.ts';
export { type Declaration, declarationOf } from './wrappers/declaration.ts';
export { type AlsoIf, makeDisposable, type Offers } from './wrappers/disposable.ts';
export { nothingDeclared } from './wrappers/rethrow.ts';
export { describe, messageOf, nameOf, printable } from './values/describe.ts';
export { withErrorJSON, ownJSON, passedOver } from './values/to-data.ts';
export { maskText } from './values/mask.ts';
export { ignore } from './values/ignore.ts';
export { type Class, defineField, isError, isOneOf, isThenable, read } from './values/inspect.ts';
export { type ErrOf, type ErrParts, asResult, type ValueOf } from './result/result.ts';
export { toError } from './errors/thrown-value-error.ts';
export { brand, isServiceError, serviceBrand } from './values/brand.ts';
export { framesOfCaller, withCallersPlace } from './errors/callers-place.ts';
