// What an error says of itself: all that tells one failure from another.
import { isError, maskText, messageOf, nameOf, ownJSON, printable, read } from '@keepgoing/core/internal';
import type { FailureGroup } from './failure.ts';

export type Reason = Pick<FailureGroup, 'kind' | 'message' | 'className' | 'code' | 'cause'>;

const TEXT_LENGTH = 200;
const MOST_CAUSES = 10;
const MOST_INNER = 3;

/** The fields that are read. `JSON.stringify` decides which of them an error shows. */
type Link = Partial<
  Record<'code' | 'status' | 'statusCode' | 'kind' | '_tag' | 'cause' | 'toJSON' | 'message', unknown>
> & {
  response?: Link;
};

/** One thing that a schema found wrong. */
export type Issue = {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
};

const ISSUES_IN_MESSAGE = 3;

function formatIssue({ message, path = [] }: Issue): string {
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
  return keys.length > 0 ? `${keys.join('.')}: ${message}` : message;
}

/** The first issues, on one line. */
export function formatIssues(issues: readonly Issue[]): string {
  const more = issues.length > ISSUES_IN_MESSAGE ? `; and ${issues.length - ISSUES_IN_MESSAGE} more` : '';
  return issues.slice(0, ISSUES_IN_MESSAGE).map(formatIssue).join('; ') + more;
}

/** A run's error has its groups on further lines, and in them places of its own. One line says its gist. */
function gistOf(message: string, largest: unknown): string {
  const first = message.slice(0, message.indexOf('\n'));
  return /^[\d,]+ read: /.test(first) && largest ? `${first}; ${formatReason(largest as Reason)}` : first;
}

function textOf(link: unknown): string {
  const message = read(link, 'message');
  const groups = typeof message === 'string' && message.includes('\n') && read(read(link, 'summary'), 'groups');
  if (Array.isArray(groups)) return maskText(gistOf(message as string, groups[0]));
  if (message === '') {
    const inner = read(link, 'errors');
    if (Array.isArray(inner)) return [...new Set(inner.slice(0, MOST_INNER).map(messageOf))].join('; ');
  } else if (typeof message === 'string' && message.startsWith('[')) {
    // zod's message is its issues as JSON.
    const issues = read(link, 'issues');
    if (Array.isArray(issues)) return maskText(formatIssues(issues as Issue[]));
  }
  return messageOf(typeof message === 'string' ? message.slice(0, 10 * TEXT_LENGTH) : link);
}

function addTags(tags: Set<string>, { code, status, statusCode, response, kind, _tag }: Link): void {
  for (const tag of [status ?? statusCode ?? response?.status ?? response?.statusCode, code, kind, _tag]) {
    if (typeof tag === 'string' || typeof tag === 'number') tags.add(maskText(String(tag).slice(0, 60)));
  }
}

function shown(link: unknown): unknown {
  return isError(link) ? (ownJSON(link as never) ?? link) : link;
}

function classOf(error: unknown): string | undefined {
  const name = isError(error) && (error.constructor as { name?: unknown } | undefined)?.name;
  return typeof name === 'string' && name !== 'Error' && name !== 'LightError' && name !== nameOf(error)
    ? name
    : undefined;
}

function fullReason(error: object): Reason {
  let link = shown(error);
  const message = textOf(link);
  const reason: Reason = { kind: nameOf(link), message: message.slice(0, TEXT_LENGTH) };
  const tags = new Set<string>();
  for (let depth = 0; typeof link === 'object' && link !== null && depth < MOST_CAUSES; depth++) {
    addTags(tags, link);
    const { cause, message: own, errors } = link as Link & { errors?: unknown[] };
    if (own === '' && typeof errors?.[0] === 'object') addTags(tags, errors[0] ?? {});
    if (cause == null) break;
    const text = textOf((link = shown(cause)));
    // got's errors have an empty object as their cause.
    if (text === '{}') break;
    const name = classOf(cause) ?? nameOf(link);
    if (text && message.includes(text)) delete reason.cause;
    else reason.cause = (name === 'Error' ? text || name : headline(name, text)).slice(0, TEXT_LENGTH);
  }
  const className = classOf(error);
  if (className) reason.className = className;
  if (tags.size > 0) reason.code = [...tags].join(' ');
  return reason;
}

/** Never throws, and holds no credential. */
export function reasonOf(error: unknown): Reason {
  try {
    if (typeof error === 'object' && error !== null) return fullReason(error);
  } catch {
    // A getter threw, so the name and the message are all there is.
    if (read(error, 'toJSON')) return { kind: nameOf(error), message: '[unreadable]' };
  }
  const message = messageOf(typeof error === 'string' ? error.slice(0, 10 * TEXT_LENGTH) : error);
  return { kind: nameOf(error), message: message.slice(0, TEXT_LENGTH) };
}

/** A kind like `"string"` tells a reader nothing. */
function headline(kind: string, message: string): string {
  return /^(string|object)$/.test(kind) ? message : message ? `${kind}: ${message}` : kind;
}

/** A reason in one line that is safe for a terminal. `inFull` shows the class and every code, and not just a status. */
export function formatReason({ kind, message, className, code = '', cause }: Reason, inFull = false): string {
  const showsAll = inFull || message === '';
  const own = printable(headline((showsAll && className) || kind, message), 160);
  const text = cause ? `${own.replace(/\.$/, '')}, caused by ${printable(cause, 120)}` : own;
  const words = new Set(text.split(/\W+/));
  const tags = code.split(' ').filter((tag) => tag && !words.has(tag) && (showsAll || /^[1-5]\d\d$/.test(tag)));
  return tags.length > 0 ? `${text} [${printable(tags.join(' '), 60)}]` : text;
}
