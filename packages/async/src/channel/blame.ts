// Whose fault an error is. docs/services.md has this as a table.
import { read } from '@keepgoing/core/internal';
import { headerOf, linksOf, statusOf } from '../policies/error-facts.ts';
import { hasNoCallsLeft, hintOf } from '../policies/wait-hint.ts';

export type Blame = 'item' | 'busy' | 'down' | 'flaky' | 'fatal';

/** By `code`: of Node and undici, Bun, PostgreSQL, MySQL and SQLite. */
const CODES: [RegExp, Blame][] = [
  [
    /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|EAI_FAIL|E(HOST|NET)(UNREACH|DOWN)|UND_ERR_CONNECT_TIMEOUT|ConnectionRefused|57P0\d)$/,
    'down',
  ],
  [/^53300$/, 'busy'],
  [/^(insufficient_quota|28\w{3}|3D000|42P01|42703)$/, 'fatal'],
  [
    /^(ECONNRESET|ECONNABORTED|EPIPE|ETIMEDOUT|ERR_NETWORK|UND_ERR_(SOCKET|HEADERS_TIMEOUT|BODY_TIMEOUT)|08\w{3}|40001|40P01)$/,
    'flaky',
  ],
  [/^(ER_LOCK_WAIT_TIMEOUT|ER_LOCK_DEADLOCK|PROTOCOL_CONNECTION_LOST|SQLITE_BUSY\w*)$/, 'flaky'],
];

/** By `name`, `type` or class, since the SDKs differ in which they set. */
const NAMES: [RegExp, Blame][] = [
  [/^(ServiceError|insufficient_quota)$/, 'fatal'],
  [/^(\w*Throttl(ing|ed)(Exception)?|TooManyRequestsException|SlowDown|(Request|Bandwidth)LimitExceeded)$/, 'busy'],
  [
    /^(ProvisionedThroughputExceededException|LimitExceededException|PriorRequestNotComplete|TransactionInProgressException)$/,
    'busy',
  ],
  [/^(TimeoutError|APIConnection(Timeout)?Error|StripeConnectionError)$/, 'flaky'],
];

/** Lost connections that have nothing but a message: of pg, and of fetch in browsers. */
const LOST =
  /^(Connection terminated|Client has encountered a connection error|timeout exceeded when trying to connect|Query read timeout|Failed to fetch$|NetworkError when|Load failed$)/;

const DATABASE_CODE = /^((?=.*\d)[\dA-Z]{5}|ER_\w+|SQLITE_\w+)$/;

function lookUp(table: [RegExp, Blame][], ...words: unknown[]): Blame | undefined {
  return table.find(([pattern]) => words.some((word) => typeof word === 'string' && pattern.test(word)))?.[1];
}

function byStatus(link: object, status: number): Blame {
  if (status === 429) {
    const reply = read(link, 'body') ?? read(read(link, 'response'), 'data') ?? read(read(link, 'response'), 'body');
    const words = typeof reply === 'string' ? reply : read(read(reply, 'error'), 'code');
    return typeof words === 'string' && words.includes('insufficient_quota') ? 'fatal' : 'busy';
  }
  if (status === 503 || status === 529) return hintOf(link) === undefined ? 'down' : 'busy';
  if (status === 403 && (headerOf(link, 'retry-after') !== undefined || hasNoCallsLeft(link))) return 'busy';
  if (status === 401) return 'fatal';
  return status === 408 || status >= 500 ? 'flaky' : 'item';
}

function blameLink(link: object): Blame | undefined {
  const [code, message] = [read(link, 'code'), read(link, 'message')];
  const named =
    lookUp(CODES, code) ??
    lookUp(NAMES, read(link, 'name'), read(link, 'type'), read(read(link, 'constructor'), 'name'));
  const status = statusOf(link);
  if (named && (named !== 'flaky' || status === undefined)) return named;
  if (status !== undefined) return byStatus(link, status);
  const errno = read(link, 'errno');
  if (errno === 1205 || errno === 1213 || (typeof message === 'string' && LOST.test(message))) return 'flaky';
  return typeof code === 'string' && DATABASE_CODE.test(code) ? 'item' : undefined;
}

/** The outermost verdict, but `flaky` yields to a clearer cause. Nothing, if the error shows no sign of the service. */
export function defaultBlame(error: unknown): Blame | undefined {
  try {
    const verdicts = linksOf(error).map(blameLink);
    return verdicts.find((blame) => blame && blame !== 'flaky') ?? verdicts.find(Boolean);
  } catch {
    return undefined;
  }
}

/** Whether a `service` would have waited, or stopped, and not failed the item at once. */
export function looksLikeOutage(error: unknown): boolean {
  return (defaultBlame(error) ?? 'item') !== 'item';
}
