import { setTimeout as sleep } from 'node:timers/promises';
import { untilAborted } from '@keepgoing/async/internal';
import { ignore, messageOf } from '@keepgoing/core/internal';
import type { Pool } from 'pg';
import { codeOf, JobError, refuse } from '../store/job-error.ts';

/** How long a database that has answered before is waited for. */
const PATIENCE = 5 * 60_000;
/** How long a statement is waited for once the run is told to stop. */
const LAST_CHANCE = 3000;
/** A connection that has been silent for this long is taken for cut. */
const SILENCE = 2 * 60_000;

/** Parts of such a password would be taken for the port and the database, and be named in errors. */
const CUT_PASSWORD = /^\w+:\/\/[^/?#@:]*:(?!\d+\/[^@]*=)[^@]*[/?#][^@]*@/;

/**
 * Whether another try may succeed. An error of the server has a severity, and these classes of its codes are about the
 * connection, a deadlock, too many clients, a shutdown, or a standby that is yet to take over.
 */
function isPassing(error: unknown): boolean {
  return !(error instanceof Error && 'severity' in error) || /^(08|40|53300|57P0[123]|25006)/.test(codeOf(error) ?? '');
}

/** A host with several addresses fails with an error for each, and no message of its own. */
const reasonOf = (error: unknown): string => messageOf(error instanceof AggregateError ? error.errors[0] : error);

/**
 * Runs single statements, each of which is its own transaction. So no connection has a state, as PgBouncer needs, and a
 * frozen process holds no lock. The errors of `pg` may hold the URL, so only their messages leave this class.
 */
export class Database {
  /** Set while it is being waited for. */
  trouble: string | undefined;
  readonly #pool: Pool;
  /** Aborts when the run is told to stop. */
  readonly stop: AbortSignal | undefined;
  /** Aborts when nothing more is to be waited for. */
  readonly #givenUp = new AbortController();
  #hasAnswered = false;

  constructor(pool: Pool, stop: AbortSignal | undefined) {
    this.stop = stop;
    // A connection that breaks is dropped by the pool, and its statement fails.
    this.#pool = pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  }

  /** One try, with no wait for a database that is down. */
  async ask<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    this.#givenUp.signal.throwIfAborted();
    const { rows } = await untilAborted(this.#pool.query(text, values), this.#givenUp.signal);
    this.#hasAnswered = true;
    return rows as Row[];
  }

  /** Sits out a restart, so the statement must be safe to repeat. It fails with a `JobError` of that `reason`. */
  async query<Row>(text: string, values?: unknown[], reason: JobError['reason'] = 'write'): Promise<Row[]> {
    const since = Date.now();
    const watch = setInterval(() => {
      const isLate = this.stop?.aborted && Date.now() - since > LAST_CHANCE;
      if (isLate) this.#givenUp.abort(new Error('no answer, and the run was told to stop'));
    }, 250).unref();
    try {
      for (let wait = 50; ; wait = Math.min(2 * wait, 2000)) {
        try {
          return await this.ask<Row>(text, values);
        } catch (error) {
          if (!this.#hasAnswered) refuse(`cannot connect to PostgreSQL: ${reasonOf(error)}`);
          if (!isPassing(error)) throw new JobError(reason, `PostgreSQL: ${reasonOf(error)}`);
          if (this.#givenUp.signal.aborted || Date.now() - since > PATIENCE)
            throw new JobError('write', `cannot reach PostgreSQL: ${reasonOf(error)}`);
          this.trouble = `waiting for PostgreSQL: ${reasonOf(error)}`;
          await sleep(wait, undefined, { signal: this.#givenUp.signal }).catch(ignore);
          this.trouble = undefined;
        }
      }
    } finally {
      clearInterval(watch);
    }
  }

  /** Does not wait for a connection that hangs. */
  async close(): Promise<void> {
    this.#givenUp.abort(new Error('the run has ended'));
    await Promise.race([this.#pool.end(), sleep(1000, undefined, { ref: false })]).catch(ignore);
  }
}

export async function withDatabase<T>(url: string, body: (db: Database) => Promise<T>, stop?: AbortSignal): Promise<T> {
  if (CUT_PASSWORD.test(url)) refuse('the password in the URL has a /, ? or #; write those as %2F, %3F and %23');
  const { default: pg } = await import('pg').catch((error: unknown) =>
    refuse(`a job in PostgreSQL needs the package pg; run: npm install pg (${reasonOf(error)})`, error),
  );
  const timeouts = { connectionTimeoutMillis: 15_000, query_timeout: SILENCE, keepAlive: true };
  const settings = { connectionString: url, max: 3, fallback_application_name: 'keepgoing', allowExitOnIdle: true };
  const db = new Database(new pg.Pool({ ...settings, ...timeouts }), stop);
  return body(db).finally(() => db.close());
}
