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
