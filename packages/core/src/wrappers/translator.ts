import { checkClass } from '../values/arguments.ts';
import { type Class, type InstanceOf, isOneOf } from '../values/inspect.ts';
import { type Callable, toConverter, type Wrap } from './intercept.ts';

/**
 * Rules that turn errors into the errors `To`. Call it with an error, or pass it to `unchecked` or `mapError`.
 * @example
 * const toApi: Translator<BadRequest> = translator().on(SyntaxError, BadRequest);
 */
export interface Translator<To = never> {
  /** What the first matching rule makes of `error`, or else `error` itself. */
  <E>(error: E): To | E;
  /** A new translator with one more rule. `wrap` is a function, or an error class that takes a message and `{ cause }`. */
  on<C extends Class, const W>(type: C, wrap: Wrap<InstanceOf<C>, W>): Translator<To | W>;
}

/**
 * Starts a set of rules that convert errors by their class.
 * @example
 * const toApi = translator().on(SyntaxError, BadRequest).on(RangeError, (cause) => new TooLarge('', { cause }));
 * const parseBody = unchecked(JSON.parse, toApi);
 */
export function translator(): Translator {
  return fromRules([]);
}

function fromRules(rules: { type: Class; convert: Callable }[]): Translator {
  const translate = (error: unknown): unknown => {
    const rule = rules.find(({ type }) => isOneOf(error, [type]));
    return rule ? rule.convert(error) : error;
  };
  translate.on = (type: Class, wrap: Wrap<never>): Translator => {
    checkClass(type);
    return fromRules([...rules, { type, convert: toConverter(wrap) }]);
  };
  return translate as Translator;
}
