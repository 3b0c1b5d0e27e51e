// Fills a new column in PostgreSQL: DATABASE_URL=postgres://… npx keepgoing run backfill.ts --out out
import { defineService, fromPages } from 'keepgoing';
import { defineJob } from 'keepgoing/jobs';
import pg from 'pg';

// Without a listener for 'error', pg throws when a restart ends an idle connection.
const db = new pg.Pool({ connectionString: process.env.DATABASE_URL }).on('error', console.error);
const service = defineService({ name: 'database', concurrency: 4 }); // sits out a restart
const NEXT = 'select id from users where domain is null and id > $1 order by id limit 500';
const FILL = "update users set domain = lower(split_part(email, '@', 2)) where id = any($1)";

async function page(after: number = 0): Promise<{ items: number[]; next: number | undefined }> {
  const ids = (await db.query<{ id: number }>(NEXT, [after])).rows.map(({ id }) => id);
  return { items: ids, next: ids.at(-1) };
}
const fill = (ids: number[]): Promise<number[]> => db.query(FILL, [ids]).then(() => ids);

export default defineJob({
  source: fromPages(page, { service }),
  key: (id) => id,
  // A row that breaks a constraint fails its batch, and `isolate` halves that until the row stands alone.
  process: (ids) => ids.mapBatch(fill, { name: 'fill', size: 200, isolate: true, service }),
});
