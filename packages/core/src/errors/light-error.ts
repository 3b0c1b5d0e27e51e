// Shares Error's prototype but not its constructor, which is what captures the stack.
const Stackless = /* @__PURE__ */ Object.assign(function () {}, {
  prototype: /* @__PURE__ */ (() => Error.prototype)(),
}) as unknown as new () => Error;

/**
 * A base class for expected failures: it is `instanceof Error` but captures no stack, so it is as cheap as an object.
 * Its `name` is that of the class, unless the class sets one, as it should if the code gets minified.
 * @example
 * class OutOfStock extends LightError {}
 * err(new OutOfStock('none left'));
 */
export class LightError extends Stackless {
  constructor(message = '', options?: { cause?: unknown }) {
    super();
    if (this.name === 'Error') this.name = new.target.name;
    this.message = message;
    if (options) this.cause = options.cause;
  }
}
