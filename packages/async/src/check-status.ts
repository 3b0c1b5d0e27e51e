import { ignore, LightError, withCallersPlace, wrongArgument } from '@keepgoing/core/internal';

const BODY_BYTES = 1024;
/** The ms that the body of an error is waited for. */
const BODY_WAIT = 2000;

/**
 * What `checkStatus` rejects with. Its stack is only the place of that call.
 *
 * @example
 * const gone = failures.filter(({ error }) => error instanceof HttpError && error.status === 404);
 */
export class HttpError extends LightError {
  override readonly name = 'HttpError';
  readonly status: number;
  readonly statusText: string;
  readonly headers: Headers;
  readonly url: string;
  /** The start of the reply, 1 KB at most. */
  readonly body: string;

  constructor(response: Pick<Response, 'status' | 'statusText' | 'headers' | 'url'>, body = '') {
    super(`HTTP ${response.status} ${response.statusText}`.trim());
    this.status = response.status;
    this.statusText = response.statusText;
    this.headers = response.headers;
    this.url = response.url;
    this.body = body;
  }
}

/** Cancels the rest, which frees the connection. A body that breaks off or stalls gives what came of it. */
async function startOf({ body }: Response): Promise<string> {
  if (!body || body.locked) return '';
  const reader = (body as ReadableStream<Uint8Array>).getReader();
  const cancel = (): void => void reader.cancel().catch(ignore);
  const timer = setTimeout(cancel, BODY_WAIT);
  const decoder = new TextDecoder();
  let text = '';
  let room = BODY_BYTES;
  while (room > 0) {
    const bytes = (await reader.read().catch(() => undefined))?.value;
    if (!bytes) break;
    text += decoder.decode(bytes.subarray(0, room), { stream: true });
    room -= bytes.length;
  }
  clearTimeout(timer);
  cancel();
  // A URL that is cut before its `@` does not show that it begins with a credential, so that could not be masked.
  return room > 0 ? text : text.replace(/(?<=:\\?\/\\?\/)([^\s"/@]*|[^\s"/@:]*:[^\s"@]*)$/, '');
}

/**
 * Gives a fetch `Response` if it is `ok`, and else rejects with an `HttpError`, which a service can read.
 *
 * @example
 * const user: unknown = await (await checkStatus(fetch(url))).json();
 */
export async function checkStatus<R extends Pick<Response, 'ok' | 'status'>>(response: R | PromiseLike<R>): Promise<R> {
  const mark = new Error();
  const reply = (await response) as Partial<Response> | undefined;
  if (typeof reply?.ok !== 'boolean' || typeof reply.status !== 'number')
    wrongArgument('response', 'a fetch Response', reply);
  if (reply.ok) return reply as R;
  const body = typeof reply.body?.getReader === 'function' ? await startOf(reply as Response) : '';
  throw withCallersPlace(new HttpError(reply as Response, body), mark);
}
