// Every bundle with a Result holds this file, for `toJSON`, so bytes count here.

/** How the name of a credential ends. */
const NAME =
  'pass(?:word|wd|phrase)|(?:\\b|_)(?:pass|auth)|pwd|secret|token|(?:api|access|private|secret|account|subscription).?key|authorization|cookie|credentials?|signature|session.?id';

const SECRET_NAME = /* @__PURE__ */ (() => RegExp(`(${NAME})$`, 'i'))();

/**
 * Each alternative captures what stays: before a URL's user part, a value in a query or a connection string, one in
 * JSON, a header, and a bearer token. A bare `name: value` is left alone, since that is how messages are written.
 */
const SECRET_TEXT = /* @__PURE__ */ (() =>
  RegExp(
    `(//)(?:[^\\s/"?]*|[^\\s/:]*:(?!\\d+/)[^\\s"]{1,99})(?=@)|((?:${NAME}|[?&](?:key|sig))=["']?)[^\\s&;"']+|((?:${NAME})\\\\?["']: ?\\\\?["'])[^"'\\\\]+|((?:authorization|-key|-token|cookie): ).+|(bearer )(?!token\\b|auth)[^\\s"']+`,
    'gi',
  ))();

/** `text` with `***` for each credential. */
export function maskText(text: string): string {
  return text.replace(SECRET_TEXT, '$1$2$3$4$5***');
}

/** `value`, unless `name` says that it is a credential. */
export function maskField(name: unknown, value: unknown): unknown {
  return value && value !== true && typeof name === 'string' && SECRET_NAME.test(name) ? '***' : value;
}
