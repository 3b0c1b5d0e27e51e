import { equal } from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import type * as keepgoing from 'keepgoing';
import { ownFigure } from '../meters.ts';
import { defineSuite, type Trial, trial } from '../suite.ts';
import type { Target } from '../targets.ts';
import { browserBundle } from '../work/browser-bundle.ts';

const CASE = 'minified and gzipped';
const SAFE = '`safe` alone';
const MAP = '`mapConcurrent` alone';
const ALL = 'all of `keepgoing`';

function bundling(contents: string): Trial {
  return trial({
    items: 1,
    async run() {
      const { code, bytes } = await browserBundle(contents, fileURLToPath(new URL('.', import.meta.url)));
      return { code, figure: bytes };
    },
    async check({ code }) {
      const { safe, mapConcurrent } = (await import(`data:text/javascript,${encodeURIComponent(code)}`)) as Partial<
        typeof keepgoing
      >;
      const parse = (text: string): URL => new URL(text);
      if (safe) equal(safe(parse)('no URL').ok, false);
      else equal((await mapConcurrent?.(['no URL'], parse))?.failures.length, 1);
    },
  });
}

function atMost(what: string, bytes: number): Target {
  return { what, figure: (figures) => figures.best(what, CASE), unit: ' bytes', goal: ['at most', bytes] };
}

export default defineSuite({
  title: 'Browser bundle',
  meter: ownFigure('bytes'),
  rounds: 1,
  cases: { [CASE]: undefined },
  contenders: {
    [SAFE]: () => bundling("export { safe } from 'keepgoing';"),
    [MAP]: () => bundling("export { mapConcurrent } from 'keepgoing';"),
    '`safe` and `from`': () => bundling("export { from, safe } from 'keepgoing';"),
    [ALL]: () => bundling("export * from 'keepgoing';"),
  },
  targets: [atMost(SAFE, 2000), atMost(MAP, 18_000)],
});
