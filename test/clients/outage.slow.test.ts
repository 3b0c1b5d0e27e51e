import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'vitest';
import { checkStatus, defineService, mapConcurrent } from '../../packages/async/src/index.ts';
import { range } from '../values.ts';
import { startServer } from './server.ts';

const invalid = range(20).map((n) => n * 100 + 7);
const poisonous = range(5).map((n) => n * 400 + 213);

test.concurrent.for(['refuses connections', 'answers 503', 'hangs'])(
  'of 2,000 items, only the 25 guilty fail when the API %s for 20 s',
  async (trouble, { expect }) => {
    const rejected: number[] = [];
    let [isDown, answers, callsInOutage] = [false, 0, 0];
    let outage: Promise<void> | undefined;
    using server = await startServer(({ url }, response) => {
      if (isDown && trouble === 'answers 503') response.writeHead(503).end();
      if (isDown) return;
      const id = Number(url!.slice(1));
      if (invalid.includes(id)) rejected.push(id);
      response.writeHead(invalid.includes(id) ? 400 : poisonous.includes(id) ? 500 : 200).end(`${id}`);
      if (++answers === 1000) outage = goDown();
    });
    async function goDown() {
      isDown = true;
      if (trouble === 'refuses connections') server.stop();
      await sleep(20_000);
      if (trouble === 'refuses connections') await server.start();
      isDown = false;
    }

    const notices: string[] = [];
    const { values, failures } = await mapConcurrent(
      range(2000),
      async (id, { signal }) => {
        if (isDown) callsInOutage++;
        return (await checkStatus(fetch(`${server.url}/${id}`, { signal }))).json();
      },
      { service: defineService({ name: 'api', onNotice: (line) => notices.push(line) }), timeout: 3000 },
    );
    await outage;

    const guilty = range(2000).filter((id) => invalid.includes(id) || poisonous.includes(id));
    expect(failures.map(({ input }) => input)).toEqual(guilty);
    expect(values).toEqual(range(2000).filter((id) => !guilty.includes(id)));
    expect(rejected.sort((a, b) => a - b)).toEqual(invalid);
    expect(callsInOutage).toBeGreaterThan(0);
    expect(callsInOutage).toBeLessThan(60);
    expect(notices).toHaveLength(2);
  },
);
