import type { Fingerprint } from '../store/fingerprint.ts';
import { stateText } from '../store/state-text.ts';
import type { Written } from '../store/state.ts';
import type { Results } from '../store/store.ts';
import { fitAndExact, fitText } from './jsonb.ts';
import { OUTCOMES, PENDING_OUTCOMES, type TableLog } from './table-log.ts';
import type { Tenure } from './tenure.ts';

/** A row comes as `[index, part, key, value, exact]`. $10 says whether the pass is a retry. */
const STATEMENTS = [
  `insert into keepgoing.output_rows
  select $1, $2, (r->0)::bigint, (r->1)::int, case when $10 then retries end, $9, r->>2, r->3, r->>4
  from lease, jsonb_array_elements($6) r`,
  `insert into keepgoing.reject_rows
  select $1, $2, $10, (r->0)::bigint, (r->1)::int, r->3->>'raw', (r->3) - 'raw', r->>4
  from lease, jsonb_array_elements($7) r`,
  `insert into keepgoing.logs
  select $1, $2, case when $10 then '${PENDING_OUTCOMES}' else '${OUTCOMES}' end, $4, $8 from lease where $8 <> ''`,
];

/** Holds the finished records until a commit stores them and the state in one statement. */
export function tableResults(tenure: Tenure, from: Written, logs: TableLog[]): Results {
  const rows: Record<keyof Written, string[]> = { output: [], rejects: [], outcomes: [] };
  const sizes = { output: from.output.bytes, rejects: from.rejects.bytes, outcomes: from.outcomes?.bytes ?? 0 };
  let waiting = 0;
  /** It counts characters, and takes no checksum: nothing but a person changes a row. */
  const printOf = (part: keyof Written): Fingerprint => ({ bytes: sizes[part], crc32: 0 });
  return {
    takesKeys: true,
    backlog: () => logs.reduce((sum, { backlog }) => sum + backlog, waiting),
    add(records) {
      for (const { index, part, text, key } of records) {
        if (text === '') continue;
        waiting += text.length;
        sizes[part] += text.length;
        const keyText = key === undefined ? 'null' : JSON.stringify(fitText(String(key)));
        for (const [nth, line] of text.slice(0, -1).split('\n').entries())
          rows[part].push(part === 'outcomes' ? line : `[${index},${nth},${keyText},${fitAndExact(line)}]`);
      }
    },
    written: () => ({
      output: printOf('output'),
      rejects: printOf('rejects'),
      outcomes: sizes.outcomes > 0 ? printOf('outcomes') : undefined,
    }),
    // The entries of the logs are ahead of it among the writes.
    async commit(state) {
      const added = [`[${rows.output.splice(0).join()}]`, `[${rows.rejects.splice(0).join()}]`];
      const values = [
        stateText(state),
        ...added,
        rows.outcomes.splice(0).join('\n'),
        state.round?.number,
        !!state.retry,
      ];
      waiting = 0;
      await tenure.write(STATEMENTS, () => values, 'state = $5');
      return true;
    },
  };
}
