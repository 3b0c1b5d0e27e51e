// Fetches the `url` of each row, two at a time from each host. A host that is dead fails only its own URLs.
//   npx keepgoing run fetch-urls.ts urls.csv --out out
//   npx keepgoing retry fetch-urls.ts out    # runs the failures again
import { checkStatus, defineService, HttpError } from 'keepgoing';
import { defineJob } from 'keepgoing/jobs';

const web = defineService({
  name: 'web',
  concurrency: 2,
  outageTimeout: 0, // Hosts that are dead must not pass for a lost network, which would stop the run.
  // From an API, a 401 means that no call can succeed. Here it is one private page.
  blame: (error) => (error instanceof HttpError && error.status === 401 ? 'item' : undefined),
});

export default defineJob({
  read: { columns: ['url'] },
  key: ({ url }) => url,
  process: (rows) =>
    rows.map(
      async ({ url }, { signal }) => {
        const response = await checkStatus(fetch(url, { signal }));
        return { url, text: await response.text() };
      },
      // The timeout counts the call alone, not the wait for its host.
      { name: 'fetch', service: web, serviceKey: ({ url }) => new URL(url).host, timeout: 10_000 },
    ),
});
